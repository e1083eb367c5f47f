package patternkeep.level;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import patternkeep.input.InputAction;
import patternkeep.rules.TickRate;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.weapons.FireSlot;

/** Plays by looking and pressing keys. Each move goes on until its goal is met, however many ticks that takes. */
final class ScriptedTestPlayer {
    private static final int TIMEOUT_TICKS = 30 * TickRate.PER_SECOND;
    private static final double CLOSE_TILES = 0.4;
    private static final double JUMP_REACH_TILES = 4.5;

    private final MapLevelRunner mapRunner;
    private final Runnable afterTick;
    private final TestPlayerVision vision;
    private final SimulatedKeyboardAndMouse keys = new SimulatedKeyboardAndMouse();
    private Optional<FireSlot> firing = Optional.of(FireSlot.PRIMARY);
    private boolean jumpHeld;

    /** A place to stand. */
    record Ledge(double x, double y) {}

    ScriptedTestPlayer(MapLevelRunner mapRunner, Runnable afterTick) {
        this.mapRunner = mapRunner;
        this.afterTick = afterTick;
        this.vision = new TestPlayerVision(mapRunner);
    }

    void fireWith(FireSlot slot) {
        firing = Optional.of(slot);
    }

    void holdFire() {
        firing = Optional.empty();
    }

    void tap(InputAction action) {
        keys.tap(action);
        tick();
    }

    /** Jumps over walls and spikes, and stops to fight. */
    void runTo(double x) {
        repeatUntil("run to " + x, () -> isAt(x), () -> {
            int side = sideOf(x);
            boolean landing = vision.body().speedY() < 0 && !vision.spikesBelow(0) && vision.spikesBelow(side * 1.5);
            move(landing ? 0 : side, side != 0 && (vision.wallAt(side) || vision.spikesBelow(side * 0.5)));
        });
    }

    /** Always goes to the lowest ledge above its feet, so it can recover from a fall. */
    void climb(List<Ledge> ledges) {
        int index = 0;
        for (int hops = 0; index < ledges.size(); hops++) {
            if (hops > ledges.size() * 5) {
                throw new AssertionError("could not climb to " + ledges.get(index) + " from "
                        + vision.body().x() + ", " + vision.body().y());
            }
            hopTowards(ledges.get(index));
            double reached = vision.body().y();
            index = (int) ledges.stream().filter(ledge -> ledge.y() <= reached).count();
        }
    }

    /** Ends on landing, wherever that is. */
    void hopTowards(Ledge ledge) {
        repeatUntil(
                "take off for " + ledge,
                () -> !vision.body().onGround(),
                () -> move(
                        sideOf(ledge.x()),
                        Math.abs(ledge.x() - vision.body().x()) < JUMP_REACH_TILES
                                || vision.atEdge(sideOf(ledge.x()))));
        repeatUntil("land on " + ledge, () -> vision.body().onGround(), () -> move(sideOf(ledge.x()), false));
        if (vision.body().y() == ledge.y()) {
            runTo(ledge.x());
        }
    }

    void crawlTo(double x) {
        keys.hold(InputAction.DUCK, true);
        repeatUntil("crawl to " + x, () -> isAt(x), () -> move(sideOf(x), false));
        keys.hold(InputAction.DUCK, false);
    }

    void duckUntil(String goal, BooleanSupplier done) {
        keys.hold(InputAction.DUCK, true);
        waitUntil(goal, done);
        keys.hold(InputAction.DUCK, false);
        tick();
    }

    void charge() {
        duckUntil("feel strong", () -> vision.player().fighter().stamina().isStrong());
    }

    void dive() {
        repeatUntil("jump", () -> vision.body().speedY() > 0, () -> move(0, true));
        tap(InputAction.DIVE);
        waitUntil("land", () -> vision.body().onGround());
    }

    void waitUntil(String goal, BooleanSupplier done) {
        repeatUntil(goal, done, () -> move(0, false));
    }

    private void repeatUntil(String goal, BooleanSupplier done, Runnable step) {
        for (int ticks = 0; !done.getAsBoolean() && mapRunner.world().outcome() != LevelOutcome.WON; ticks++) {
            if (ticks > TIMEOUT_TICKS || !vision.player().alive()) {
                throw new AssertionError("could not " + goal + ": at "
                        + vision.body().x() + ", " + vision.body().y() + " with health "
                        + vision.player().health());
            }
            step.run();
            tick();
        }
        keys.steer(0);
    }

    private void move(int side, boolean wantsToJump) {
        boolean grounded = vision.body().onGround();
        boolean fighting = shoot() && grounded;
        keys.steer(fighting ? 0 : side);
        // The key is held until landing, for the highest jump, and is released before the next jump.
        jumpHeld = grounded ? wantsToJump && !fighting && !jumpHeld : jumpHeld;
        keys.hold(InputAction.JUMP, jumpHeld);
    }

    private boolean shoot() {
        Optional<Creature> target = firing.flatMap(vision::target);
        target.map(vision::degreesTo).ifPresent(keys::aim);
        keys.hold(InputAction.PRIMARY, target.isPresent() && firing.equals(Optional.of(FireSlot.PRIMARY)));
        keys.hold(InputAction.SECONDARY, target.isPresent() && firing.equals(Optional.of(FireSlot.SECONDARY)));
        return target.isPresent();
    }

    private boolean isAt(double x) {
        return sideOf(x) == 0 && vision.body().onGround();
    }

    private int sideOf(double x) {
        double gap = x - vision.body().x();
        return Math.abs(gap) < CLOSE_TILES ? 0 : (int) Math.signum(gap);
    }

    private void tick() {
        mapRunner.advance(keys.takeCommands());
        afterTick.run();
    }
}
