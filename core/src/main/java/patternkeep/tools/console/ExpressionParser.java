package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import patternkeep.rules.Role;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** Builds the tree of an expression. Each method is one rule of the grammar, from the loosest bond to the tightest. */
@Role(pattern = INTERPRETER, as = "parser")
final class ExpressionParser {
    private final Line line;
    private int depth;

    ExpressionParser(Line line) {
        this.line = line;
    }

    Expression expression() {
        return logic(Logic.Connective.OR, this::conjunction);
    }

    private Expression conjunction() {
        return logic(Logic.Connective.AND, this::negation);
    }

    private Expression negation() {
        Place place = line.place();
        return line.skip("not") ? new Not(place, nested(place, this::negation)) : comparison();
    }

    private Expression comparison() {
        Expression left = sum();
        line.wish(Wish.OPERATOR);
        Optional<Relation> relation = Relation.of(line.peek());
        if (relation.isEmpty()) {
            return left;
        }
        Place sign = line.take().place();
        Expression right = sum();
        if (Relation.of(line.peek()).isPresent()) {
            throw new BadInput(line.place(), "comparisons do not chain; join them with 'and'");
        }
        return new Comparison(left, relation.get(), sign, right);
    }

    private Expression sum() {
        return arithmetic(this::term, Operator.PLUS, Operator.MINUS);
    }

    Expression term() {
        return arithmetic(this::signed, Operator.TIMES, Operator.OVER);
    }

    private Expression signed() {
        Place place = line.place();
        return line.skip("-") ? new Negative(place, nested(place, this::signed)) : atom();
    }

    private Expression atom() {
        line.wish(Wish.VALUE);
        Token token = line.peek();
        Place place = token.place();
        if (line.skip("(")) {
            Expression inner = nested(place, this::expression);
            line.require(")");
            return inner;
        }
        if (line.skip("true") || line.skip("false")) {
            return new Literal(place, new Truth(token.is("true")));
        }
        return switch (token.type()) {
            case NUMBER ->
                new Literal(place, Amount.checked(Double.parseDouble(line.take().text()), place));
            case STRING -> new Literal(place, Text.checked(line.take().meaning(), place));
            default -> reference();
        };
    }

    private Expression reference() {
        Place place = line.place();
        if (line.skip("world")) {
            line.require(".");
            return new WorldQuery(place, line.member("property", WorldProperty.values()));
        }
        if (Line.isReserved(line.peek().meaning())) {
            throw line.peek().insteadOf("a value");
        }
        Name name = line.word("a value");
        if (line.skip(".")) {
            return new CreatureQuery(name, line.member("property", CreatureProperty.values()));
        }
        return new Variable(name);
    }

    private Expression logic(Logic.Connective connective, Supplier<Expression> operand) {
        List<Expression> operands = new ArrayList<>();
        do {
            operands.add(operand.get());
        } while (line.skip(connective.id()));
        return operands.size() == 1 ? operands.get(0) : new Logic(connective, operands);
    }

    private Expression arithmetic(Supplier<Expression> operand, Operator one, Operator other) {
        Expression first = operand.get();
        List<Arithmetic.Step> steps = new ArrayList<>();
        while (line.peek().is(one.symbol()) || line.peek().is(other.symbol())) {
            Token sign = line.take();
            steps.add(new Arithmetic.Step(sign.is(one.symbol()) ? one : other, sign.place(), operand.get()));
        }
        return steps.isEmpty() ? first : new Arithmetic(first, steps);
    }

    /** Every way down the tree passes here, so this one count guards the stack of parsing and of evaluating. */
    private Expression nested(Place place, Supplier<Expression> rule) {
        if (++depth > Limits.NESTING) {
            throw new BadInput(place, Limits.beyond(Limits.NESTING, "levels of nesting"));
        }
        Expression inner = rule.get();
        depth--;
        return inner;
    }
}
