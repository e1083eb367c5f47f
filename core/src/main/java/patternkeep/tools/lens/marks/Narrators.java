package patternkeep.tools.lens.marks;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.lens.probe.Site;
import patternkeep.tools.lens.values.Looks;
import patternkeep.tools.lens.values.Part;
import patternkeep.tools.lens.values.Shape;

/** Which calls can be happenings, and who tells each. Types go by their simple names, and include their subtypes. */
final class Narrators {
    private static final Map<String, Narrator> BY_METHOD = Map.ofEntries(
            Map.entry("DamageChain.hit", FightWords::hit),
            Map.entry("DamageChain.wear", FightWords::wear),
            Map.entry("DamageChain.startPowerPlay", FightWords::powerPlay),
            Map.entry("Combat.perish", FightWords::fall),
            Map.entry("Stats.attack", FightWords::query),
            Map.entry("Stats.defense", FightWords::query),
            Map.entry("Broker.subscribe", FightWords::modify),
            Map.entry("Trigger.fire", FightWords::shot),
            Map.entry("Command.execute", CreatureWords::command),
            Map.entry("Fighter.*", CreatureWords::stance),
            Map.entry("Brain.think", CreatureWords::thought),
            Map.entry("Subject.announce", CreatureWords::movement),
            Map.entry("Progress.levelUp", CreatureWords::upgrade),
            Map.entry("Progress.equip", CreatureWords::equip),
            Map.entry("Course.isWon", CourseWords::verdict),
            Map.entry("Course.isLost", CourseWords::verdict),
            Map.entry("World.save", CourseWords::checkpoint),
            Map.entry("Course.resume", CourseWords::restore));

    /** All that these types do is either told by a narrator above, or is the pulse of an idle tick. */
    private static final Set<String> TOLD = Set.of(
            "Course",
            "World",
            "Snapshot",
            "Creature",
            "Command",
            "Controls",
            "DamageChain",
            "Damageable",
            "Stats",
            "Broker",
            "Modifier",
            "StatQuery",
            "Fighter",
            "Stance",
            "Brain",
            "Behaviour",
            "Subject",
            "LightObserver",
            "SoundObserver",
            "SentryObserver",
            "Trigger",
            "FireMode",
            "Muzzle",
            "Arsenal",
            "WeaponWheel",
            "Weapon",
            "WeaponVisitor",
            "Progress");

    private static final Narrator STRANGER = scene -> nothing -> {
        Part part = partOf(scene);
        String label = Looks.label(Objects.requireNonNull(scene.self().value()));
        String words = label + " (" + part.role() + ") ran " + scene.method();
        return Telling.of(Importance.NOTABLE, part.pattern(), words, scene.involved());
    };

    private Narrators() {}

    static Optional<Narrator> of(Shape owner, Site site) {
        for (String type : owner.names()) {
            Narrator narrator = BY_METHOD.getOrDefault(type + "." + site.method(), BY_METHOD.get(type + ".*"));
            if (narrator != null) {
                return Optional.of(narrator);
            }
        }
        return isStranger(owner, site) ? Optional.of(STRANGER) : Optional.empty();
    }

    /** Whether it has a role that no narrator speaks for. The tools only drive the game, so theirs do not count. */
    static boolean isStranger(Shape owner, Site site) {
        return owner.part().isPresent()
                && Collections.disjoint(owner.names(), TOLD)
                && !site.owner().startsWith("patternkeep.tools.");
    }

    /** Combat alone is narrated without having a role. What it does is enter a damage chain. */
    static DesignPattern patternOf(Scene scene) {
        return scene.self().is("Combat")
                ? DesignPattern.CHAIN_OF_RESPONSIBILITY
                : partOf(scene).pattern();
    }

    static Part partOf(Scene scene) {
        return Shape.of(Objects.requireNonNull(scene.self().value()).getClass())
                .part()
                .orElseThrow();
    }
}
