package patternkeep.learn.examples.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.function.Consumer;
import patternkeep.rules.Role;

/** Each kind of loot has a visitor interface of its own, so no type lists all the kinds. */
final class AcyclicVisitorExample {
    private AcyclicVisitorExample() {}

    /** It names no kind of loot, which breaks the cycle. */
    interface Visitor {}

    interface GemVisitor extends Visitor {
        void visit(Gem gem);
    }

    interface PotionVisitor extends Visitor {
        void visit(Potion potion);
    }

    interface Loot {
        void accept(Visitor visitor);
    }

    @Role(pattern = VISITOR, as = "concrete element")
    record Gem(int carats) implements Loot {
        @Override
        public void accept(Visitor visitor) {
            if (visitor instanceof GemVisitor knowsGems) {
                knowsGems.visit(this);
            }
        }
    }

    @Role(pattern = VISITOR, as = "concrete element")
    record Potion() implements Loot {
        @Override
        public void accept(Visitor visitor) {
            if (visitor instanceof PotionVisitor knowsPotions) {
                knowsPotions.visit(this);
            }
        }
    }

    @Role(pattern = VISITOR, as = "acyclic visitor")
    record Jeweller(Consumer<String> says) implements GemVisitor {
        @Override
        public void visit(Gem gem) {
            says.accept("The jeweller sees a gem of " + gem.carats() + " carats.");
        }
    }

    @Role(pattern = VISITOR, as = "acyclic visitor")
    record Alchemist(Consumer<String> says) implements PotionVisitor {
        @Override
        public void visit(Potion potion) {
            says.accept("The alchemist tests a potion.");
        }
    }
}
