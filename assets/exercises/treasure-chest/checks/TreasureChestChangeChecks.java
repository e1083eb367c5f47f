import patternkeep.learn.checks.*;

public class TreasureChestChangeChecks {
    private static final String NEEDS = "the interface ChestState, and the"
            + " methods state and setState in TreasureChest";

    @Check(value = "Each old state is an object that returns the next state",
            needs = NEEDS)
    void oldStates(Checker check) {
        check.step("The judge called the methods of your states directly.");
        TreasureChest chest = new TreasureChest();
        ChestState locked = chest.state();
        expect(check, "state() of a new chest", "locked", locked);
        ChestState closed = locked.useKey();
        expect(check, "useKey() of the locked state", "closed", closed);
        expect(check, "The judge called useKey() of the locked state. That"
                + " same state object afterwards", "locked", locked);
        ChestState open = closed.useHand();
        expect(check, "useHand() of the closed state", "open", open);
        check.isTrue(
                !check.runSameCode(() -> locked.useHand(), () -> open.useHand()),
                "useHand() ran the same code in the locked state and in the"
                        + " open state. Give each state its own methods.");
        expect(check, "useKey() of the open state", "open", open.useKey());
        check.equal(
                "The judge called the states directly, and not the chest."
                        + " The chest's name",
                "locked", chest.name());
    }

    @Check(value = "The locked state holds its own count", needs = NEEDS)
    void count(Checker check) {
        check.step("The judge moved a locked state to a second chest.");
        int pulls = check.randomInt(1, 2);
        TreasureChest first = new TreasureChest();
        for (int i = 0; i < pulls; i++) {
            first.useHand();
        }
        TreasureChest second = new TreasureChest();
        second.setState(first.state());
        for (int i = pulls; i < 3; i++) {
            second.useHand();
        }
        check.equal(
                "Uses of the hand: " + pulls + ". The judge moved its"
                        + " state to a second chest. Uses there: "
                        + (3 - pulls) + ". name of the second chest",
                "open", second.name());
    }

    @Check(value = "A new state works, and can return an old one",
            needs = NEEDS)
    void frozen(Checker check) {
        check.step("The judge gave the chest its own frozen state.");
        int ice = check.randomInt(2, 6);
        TreasureChest chest = new TreasureChest();
        chest.useKey();
        chest.setState(new Frozen(chest.state(), ice));
        String done = "The judge froze a closed chest for " + ice
                + " uses of the hand. ";
        for (int uses = 0; uses < ice; uses++) {
            chest.useKey();
            check.equal(done + "Uses so far: " + uses + ". name",
                    "frozen", chest.name());
            chest.useHand();
        }
        check.equal(done + "name after those uses", "closed", chest.name());
        chest.useHand();
        check.equal(done + "name after one use more", "open", chest.name());
    }

    private void expect(
            Checker check, String what, String name, ChestState state) {
        check.isTrue(state != null,
                what + ": expected the state " + name + ", but got null.");
        check.equal(what, name, state.name());
    }

    record Frozen(ChestState before, int ice) implements ChestState {
        @Override
        public ChestState useKey() {
            return this;
        }

        @Override
        public ChestState useHand() {
            return ice == 1 ? before : new Frozen(before, ice - 1);
        }

        @Override
        public String name() {
            return "frozen";
        }
    }
}
