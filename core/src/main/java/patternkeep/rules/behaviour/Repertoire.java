package patternkeep.rules.behaviour;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.weapons.Fan;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Projectile;

/** How one kind of creature fights: its behaviour when its map does not say, and its attacks, the milder ones first. */
public final class Repertoire {
    private static final Attack SPEAR = Attack.shot("spear", new Projectile("", 8, 14, 1.5, 0.35, 0), 45, 1.6, 24);
    private static final Attack CLAW = Attack.shot("claw", new Projectile("", 7, 14, 1.3, 0.35, 0), 40, 1.4, 22);
    private static final Attack ARROW = Attack.shot("arrow", new Projectile("arrow", 8, 14, 22, 0.1, 0), 85, 15, 36);
    private static final Attack HEX = Attack.shot("hex", new Projectile("hex", 9, 8, 18, 0.25, 0), 110, 14, 42);
    private static final Attack DART = Attack.shot("dart", new Projectile("dart", 8, 17, 16, 0.1, 0), 40, 14, 30);
    private static final Attack CHARGE = new Attack("charge", 7, 40, Aim.LEVEL, new Lunge(12, 13, 36), 70);
    private static final Attack SWOOP = new Attack("swoop", 6, 34, Aim.MIDDLE, new Lunge(6, 13, 30), 80);
    private static final Attack WAIL = new Attack("wail", 17, 30, Aim.LEVEL, Blow.raiseSkeletons(18), 130);
    private static final Attack SNUFF =
            new Attack("snuff", 17, 24, Aim.LEVEL, (self, field) -> self.announce(Cue.SNUFF), 200);

    private static final Attack WAVE = Attack.sweep(new Projectile("wave", 9, 12, 40, 0.4, 0), 0.45);
    private static final Attack SCYTHE = Attack.sweep(new Projectile("scythe", 10, 13, 40, 0.45, 0), 1.6);
    private static final Attack ROYAL_CHARGE =
            new Attack("charge", Attack.KINGS_REACH, 56, Aim.LEVEL, new Lunge(11, 13, 60), 80);
    private static final Fan SHARDS = new Fan("crown", new Projectile("crown", 7, 10, 30, 0.25, 0), 3, 60);
    private static final Attack CROWN = new Attack("crown", Attack.KINGS_REACH, 46, Aim.HIGH, Blow.shoot(SHARDS), 10);

    // Enemies ask on every tick, so each kind's is made once.
    private static final Map<Kind, Repertoire> BY_KIND = new EnumMap<>(Kind.class);

    static {
        for (Kind kind : Kind.values()) {
            BY_KIND.put(kind, teach(kind));
        }
    }

    private final Tactic tactic;
    private final List<Attack> attacks;

    private Repertoire(Tactic tactic, Attack... attacks) {
        this.tactic = tactic;
        this.attacks = List.of(attacks);
    }

    private static Repertoire teach(Kind kind) {
        return switch (kind) {
            case GOBLIN -> new Repertoire(Tactic.PATROL, SPEAR);
            case ARCHER -> new Repertoire(Tactic.KEEP_DISTANCE, ARROW);
            case SHAMAN, WITCH -> new Repertoire(Tactic.KEEP_DISTANCE, HEX);
            case KNIGHT -> new Repertoire(Tactic.STALK, CHARGE);
            case BAT -> new Repertoire(Tactic.SWOOP, SWOOP);
            case SKELETON -> new Repertoire(Tactic.CHASE, CLAW);
            case EYE -> new Repertoire(Tactic.LURK, DART);
            case WAILER -> new Repertoire(Tactic.LURK, WAIL);
            case SNUFFER -> new Repertoire(Tactic.LURK, SNUFF);
            case KING -> new Repertoire(Tactic.STALK, WAVE, SCYTHE, ROYAL_CHARGE, CROWN);
            case PLAYER, BOT, BANNER, BELL -> new Repertoire(Tactic.STILL, SPEAR);
        };
    }

    public static Repertoire of(Kind kind) {
        return Objects.requireNonNull(BY_KIND.get(kind));
    }

    Tactic tactic() {
        return tactic;
    }

    List<Attack> attacks() {
        return attacks;
    }

    /** The names of the modes that it fires, by which the console and the speaker know them. */
    public List<String> modeNames() {
        return attacks.stream()
                .flatMap(attack -> attack.blow().fires().stream())
                .map(FireMode::name)
                .toList();
    }
}
