package patternkeep.tools.levels;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.world.Outcome;

/** Plays by looking and pressing keys. Each move goes on until its goal is met, however many ticks that takes. */
final class Pilot {
    private static final int PATIENCE_TICKS = 30 * Ticks.PER_SECOND;
    private static final double CLOSE_TILES = 0.4;
    private static final double JUMP_REACH_TILES = 4.5;

    private final Quest quest;
    private final Runnable afterTick;
    private final Eyes eyes;
    private final Hands hands = new Hands();
    private Optional<Slot> firing = Optional.of(Slot.PRIMARY);
    private boolean jumpHeld;

    /** A place to stand. */
    record Ledge(double x, double y) {}

    Pilot(Quest quest, Runnable afterTick) {
        this.quest = quest;
        this.afterTick = afterTick;
        this.eyes = new Eyes(quest);
    }

    void fireWith(Slot slot) {
        firing = Optional.of(slot);
    }

    void holdFire() {
        firing = Optional.empty();
    }

    void tap(Action action) {
        hands.tap(action);
        tick();
    }

    /** Jumps over walls and spikes, and stops to fight. */
    void runTo(double x) {
        until("run to " + x, () -> isAt(x), () -> {
            int side = sideOf(x);
            boolean landing = eyes.body().speedY() < 0 && !eyes.spikesBelow(0) && eyes.spikesBelow(side * 1.5);
            move(landing ? 0 : side, side != 0 && (eyes.wallAt(side) || eyes.spikesBelow(side * 0.5)));
        });
    }

    /** Always makes for the lowest ledge above its feet, so a fall only costs time. */
    void climb(List<Ledge> ledges) {
        int index = 0;
        for (int hops = 0; index < ledges.size(); hops++) {
            if (hops > ledges.size() * 5) {
                throw new AssertionError("could not climb to " + ledges.get(index) + " from "
                        + eyes.body().x() + ", " + eyes.body().y());
            }
            hopTowards(ledges.get(index));
            double reached = eyes.body().y();
            index = (int) ledges.stream().filter(ledge -> ledge.y() <= reached).count();
        }
    }

    /** Ends on landing, wherever that is. */
    void hopTowards(Ledge ledge) {
        until(
                "take off for " + ledge,
                () -> !eyes.body().onGround(),
                () -> move(
                        sideOf(ledge.x()),
                        Math.abs(ledge.x() - eyes.body().x()) < JUMP_REACH_TILES || eyes.atEdge(sideOf(ledge.x()))));
        until("land on " + ledge, () -> eyes.body().onGround(), () -> move(sideOf(ledge.x()), false));
        if (eyes.body().y() == ledge.y()) {
            runTo(ledge.x());
        }
    }

    void crawlTo(double x) {
        hands.hold(Action.DUCK, true);
        until("crawl to " + x, () -> isAt(x), () -> move(sideOf(x), false));
        hands.hold(Action.DUCK, false);
    }

    void duckUntil(String goal, BooleanSupplier done) {
        hands.hold(Action.DUCK, true);
        waitUntil(goal, done);
        hands.hold(Action.DUCK, false);
        tick();
    }

    void charge() {
        duckUntil("feel strong", () -> eyes.player().fighter().stamina().strong());
    }

    void dive() {
        until("jump", () -> eyes.body().speedY() > 0, () -> move(0, true));
        tap(Action.DIVE);
        waitUntil("land", () -> eyes.body().onGround());
    }

    void waitUntil(String goal, BooleanSupplier done) {
        until(goal, done, () -> move(0, false));
    }

    private void until(String goal, BooleanSupplier done, Runnable step) {
        for (int ticks = 0; !done.getAsBoolean() && quest.world().outcome() != Outcome.WON; ticks++) {
            if (ticks > PATIENCE_TICKS || !eyes.player().alive()) {
                throw new AssertionError("could not " + goal + ": at "
                        + eyes.body().x() + ", " + eyes.body().y() + " with health "
                        + eyes.player().health());
            }
            step.run();
            tick();
        }
        hands.steer(0);
    }

    private void move(int side, boolean wantsToJump) {
        boolean grounded = eyes.body().onGround();
        boolean fighting = shoot() && grounded;
        hands.steer(fighting ? 0 : side);
        // The key is held to the ground, for the highest jump, and is let go before the next.
        jumpHeld = grounded ? wantsToJump && !fighting && !jumpHeld : jumpHeld;
        hands.hold(Action.JUMP, jumpHeld);
    }

    private boolean shoot() {
        Optional<Creature> target = firing.flatMap(eyes::target);
        target.map(eyes::degreesTo).ifPresent(hands::aim);
        hands.hold(Action.PRIMARY, target.isPresent() && firing.equals(Optional.of(Slot.PRIMARY)));
        hands.hold(Action.SECONDARY, target.isPresent() && firing.equals(Optional.of(Slot.SECONDARY)));
        return target.isPresent();
    }

    private boolean isAt(double x) {
        return sideOf(x) == 0 && eyes.body().onGround();
    }

    private int sideOf(double x) {
        double gap = x - eyes.body().x();
        return Math.abs(gap) < CLOSE_TILES ? 0 : (int) Math.signum(gap);
    }

    private void tick() {
        quest.advance(hands.take());
        afterTick.run();
    }
}
