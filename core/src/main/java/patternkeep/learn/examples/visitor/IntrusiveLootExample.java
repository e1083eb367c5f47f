package patternkeep.learn.examples.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;

/** Loot that does each job itself. A new job is a new method in every class. */
final class IntrusiveLootExample {
    private IntrusiveLootExample() {}

    interface Loot {
        String label();

        int price();
    }

    @Role(pattern = VISITOR, as = "intrusive element")
    record Gem(int carats) implements Loot {
        @Override
        public String label() {
            return "a gem of " + carats + " carats";
        }

        @Override
        public int price() {
            return carats * 25;
        }
    }

    @Role(pattern = VISITOR, as = "intrusive element")
    record Potion() implements Loot {
        @Override
        public String label() {
            return "a potion";
        }

        @Override
        public int price() {
            return 15;
        }
    }
}
