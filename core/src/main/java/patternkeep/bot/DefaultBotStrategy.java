package patternkeep.bot;

import static patternkeep.rules.DesignPattern.STRATEGY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.bot.BotMovementSimulator.State;
import patternkeep.bot.BotTargetSelector.PlannedShot;
import patternkeep.rules.Role;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.ReleaseAllCommand;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;

/** Goes to the nearest goal, stops for fights, and rewinds after a key or a death. */
@Role(pattern = STRATEGY, as = "concrete strategy")
final class DefaultBotStrategy implements BotStrategy {
    /** About as fast as a human player. */
    private static final int TICKS_BETWEEN_TARGET_CHOICES = 3;

    private static final int TICKS_BETWEEN_SEARCHES = 150;

    private final boolean wantsRelics;
    private final BotRewindPolicy rewindPolicy = new BotRewindPolicy();
    private final SeededRandom random = new SeededRandom(0);
    private BotHeldMovementKeys keys = BotHeldMovementKeys.NONE;
    private BotKeyPressPlan route = new BotKeyPressPlan();
    private boolean travelling;
    private boolean rewound;
    private int attacksSeen;
    private int searchAgainAt;
    private Optional<PlannedShot> shot = Optional.empty();
    private Optional<BotGoal> goal = Optional.empty();

    /** A bot that wants relics collects them all before it goes to the exit. */
    DefaultBotStrategy(boolean wantsRelics) {
        this.wantsRelics = wantsRelics;
    }

    @Override
    public Move decide(World world) {
        Optional<Move> rewindOrResign = rewindPolicy.rewindOrResign(world);
        if (rewindOrResign.isPresent()) {
            rewound = true;
            return rewindOrResign.get();
        }
        if (rewound) {
            return resetAfterRewind();
        }
        Creature self = world.roster().player().orElseThrow();
        BotTargetSelector targeting = new BotTargetSelector(world, self);
        boolean choosesTarget = world.ticks() % TICKS_BETWEEN_TARGET_CHOICES == 0;
        if (choosesTarget) {
            // A travelling fighter may be ducking, but would stand up to fight.
            shot = targeting.bestShot(
                    travelling ? self.kind().bodyAt(self.body().x(), self.body().y()) : self.body());
        }
        chooseRoute(world, self, targeting);
        BotHeldMovementKeys next = route.next();
        List<Command> commands = new ArrayList<>(next.commandsSince(keys));
        keys = next;
        // A shot would use up the charge that the route needs for a leap.
        boolean keepsCharge =
                travelling && (keys.duck() || self.fighter().stamina().isStrong());
        if (choosesTarget && !keepsCharge && self.trigger().cooldownTicks() <= 1) {
            shot.map(targeting::commandsFor).ifPresent(commands::addAll);
        }
        return new Play(commands);
    }

    /** After a rewind the world has new objects, and other keys may be held down. */
    private Move resetAfterRewind() {
        rewound = false;
        keys = BotHeldMovementKeys.NONE;
        route = new BotKeyPressPlan();
        shot = Optional.empty();
        goal = Optional.empty();
        searchAgainAt = 0;
        return new Play(List.of(new ReleaseAllCommand()));
    }

    private void chooseRoute(World world, Creature self, BotTargetSelector targeting) {
        DangerPredictor dangers = new DangerPredictor(world, self);
        Body body = self.body();
        boolean newAttack = dangers.attackCount() > attacksSeen;
        attacksSeen = dangers.attackCount();
        boolean onRoute = route.isValidFor(body) && !(newAttack && route.runsInto(dangers));
        boolean engaged =
                shot.filter(PlannedShot::isWorthAStop).isPresent() || (!onRoute && isInFiringPosition(self, targeting));
        boolean fights = engaged && dangers.isOnSafeGround(body, world.ticks());
        if (onRoute && !(fights && travelling)) {
            return;
        }
        State now = State.of(self, keys, world.ticks(), world.terrain());
        DodgePlanner dodging = new DodgePlanner(now, world, dangers);
        boolean searches = !fights && world.ticks() >= searchAgainAt;
        Optional<BotKeyPressPlan> way = searches ? search(world, self, targeting, dangers, now) : Optional.empty();
        travelling = way.isPresent();
        route = way.orElseGet(() -> rewindPolicy.isStuck(world) ? dodging.randomStep(random) : dodging.dodge());
    }

    private boolean isInFiringPosition(Creature self, BotTargetSelector targeting) {
        return goal.orElse(null) instanceof BotGoal.KillEnemy kill
                && kill.enemy().alive()
                && targeting.isGoodPlace(self.body(), kill.enemy());
    }

    /** Keeps the current goal while it is reachable. Otherwise the bot could switch between two goals for ever. */
    private Optional<BotKeyPressPlan> search(
            World world, Creature self, BotTargetSelector targeting, DangerPredictor dangers, State now) {
        List<BotGoal> goals = BotGoal.allIn(world, self, targeting, wantsRelics);
        Optional<BotPathfinder.Result> way = goal.filter(goals::contains)
                .flatMap(kept -> new BotPathfinder(world, dangers, targeting, List.of(kept)).search(now))
                .or(() -> new BotPathfinder(world, dangers, targeting, goals).search(now));
        goal = way.map(BotPathfinder.Result::goal);
        goal.ifPresent(chosen -> rewindPolicy.onGoalChosen(chosen, world));
        searchAgainAt = way.isPresent() || !self.body().onGround() ? 0 : world.ticks() + TICKS_BETWEEN_SEARCHES;
        return way.map(BotPathfinder.Result::route);
    }
}
