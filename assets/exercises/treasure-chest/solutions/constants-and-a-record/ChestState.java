public interface ChestState {
    ChestState OPEN = new Open();
    ChestState CLOSED = new Closed();

    default ChestState useKey() {
        return this;
    }

    ChestState useHand();

    String name();

    record Locked(int pullsLeft) implements ChestState {
        Locked() {
            this(3);
        }

        public ChestState useKey() {
            return CLOSED;
        }

        public ChestState useHand() {
            return pullsLeft == 1 ? OPEN : new Locked(pullsLeft - 1);
        }

        public String name() {
            return "locked";
        }
    }

    record Closed() implements ChestState {
        public ChestState useKey() {
            return new Locked();
        }

        public ChestState useHand() {
            return OPEN;
        }

        public String name() {
            return "closed";
        }
    }

    record Open() implements ChestState {
        public ChestState useHand() {
            return CLOSED;
        }

        public String name() {
            return "open";
        }
    }
}
