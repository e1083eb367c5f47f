package patternkeep.tools.autoplay;

import static patternkeep.rules.DesignPattern.STRATEGY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.Dice;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.LetGo;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;

/** The bot. It heads for the nearest thing that needs doing, stops for fights, and rewinds as the level teaches. */
@Role(pattern = STRATEGY, as = "concrete strategy")
final class Champion implements Pilot {
    /** A person's trigger finger is no quicker. */
    private static final int TICKS_BETWEEN_LOOKS = 3;

    private static final int TICKS_BETWEEN_SEARCHES = 150;

    private final Set<ItemKind> treasures;
    private final Regrets regrets = new Regrets();
    private final Dice whims = new Dice(0);
    private Keys keys = Keys.NONE;
    private Route route = new Route();
    private boolean travelling;
    private boolean rewound;
    private int attacksSeen;
    private int searchAgainAt;
    private Optional<Gunner.Shot> shot = Optional.empty();
    private Optional<Goal> goal = Optional.empty();

    Champion() {
        this(Set.of());
    }

    /** It also goes out of its way for these. */
    Champion(Set<ItemKind> treasures) {
        this.treasures = treasures;
    }

    @Override
    public Move decide(World world) {
        Optional<Move> regret = regrets.about(world);
        if (regret.isPresent()) {
            rewound = true;
            return regret.get();
        }
        if (rewound) {
            return startAfresh();
        }
        Creature self = world.roster().player().orElseThrow();
        Gunner gunner = new Gunner(world, self);
        boolean looks = world.ticks() % TICKS_BETWEEN_LOOKS == 0;
        if (looks) {
            // A stop for a fight begins by standing up.
            shot = gunner.bestShot(
                    travelling ? self.kind().bodyAt(self.body().x(), self.body().y()) : self.body());
        }
        chooseRoute(world, self, gunner);
        Keys next = route.next();
        List<Command> commands = new ArrayList<>(next.after(keys));
        keys = next;
        // A shot would spend the charge that the route has gathered for a leap.
        boolean saving = travelling && (keys.duck() || self.fighter().stamina().strong());
        if (looks && !saving && self.trigger().cooldownTicks() <= 1) {
            shot.map(gunner::commandsFor).ifPresent(commands::addAll);
        }
        return new Move.Play(commands);
    }

    /** The past holds other keys down, and is made of other objects. */
    private Move startAfresh() {
        rewound = false;
        keys = Keys.NONE;
        route = new Route();
        shot = Optional.empty();
        goal = Optional.empty();
        searchAgainAt = 0;
        return new Move.Play(List.of(new LetGo()));
    }

    private void chooseRoute(World world, Creature self, Gunner gunner) {
        Dangers dangers = new Dangers(world, self);
        Body body = self.body();
        boolean newAttack = dangers.attacks() > attacksSeen;
        attacksSeen = dangers.attacks();
        boolean onRoute = route.holdsFor(body) && !(newAttack && route.runsInto(dangers));
        boolean engaged = shot.filter(Gunner.Shot::isWorthAStop).isPresent() || (!onRoute && isInPlace(self, gunner));
        boolean fights = engaged && Footwork.isFirm(body, world.terrain(), dangers, world.ticks());
        if (onRoute && !(fights && travelling)) {
            return;
        }
        Posture now = Posture.of(self.fighter(), keys, world.ticks(), world.terrain());
        Footwork footwork = new Footwork(world.machines(), dangers, now);
        Optional<Route> way =
                fights || world.ticks() < searchAgainAt ? Optional.empty() : search(world, self, gunner, dangers, now);
        travelling = way.isPresent();
        route = way.orElseGet(() -> regrets.isRestless(world) ? footwork.fidget(whims) : footwork.dodge());
    }

    private boolean isInPlace(Creature self, Gunner gunner) {
        return goal.filter(current -> current instanceof Goal.Slay slay
                        && slay.foe().alive()
                        && gunner.isGoodPlace(self.body(), slay.foe()))
                .isPresent();
    }

    /** It keeps to a goal for as long as that is open, or it would dither between two. */
    private Optional<Route> search(World world, Creature self, Gunner gunner, Dangers dangers, Posture now) {
        List<Goal> goals = Goal.allIn(world, self, gunner, treasures);
        Optional<Pathfinder.Way> way = goal.filter(goals::contains)
                .flatMap(kept -> new Pathfinder(world, dangers, gunner, List.of(kept)).from(now))
                .or(() -> new Pathfinder(world, dangers, gunner, goals).from(now));
        goal = way.map(Pathfinder.Way::goal);
        goal.ifPresent(chosen -> regrets.setOutFor(chosen, world));
        searchAgainAt = way.isPresent() || !self.body().onGround() ? 0 : world.ticks() + TICKS_BETWEEN_SEARCHES;
        return way.map(Pathfinder.Way::route);
    }
}
