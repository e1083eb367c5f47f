package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.syntax.ExpectedWord;
import patternkeep.script.syntax.Identifier;
import patternkeep.script.syntax.ScriptLimits;
import patternkeep.script.syntax.ScriptToken;
import patternkeep.script.syntax.TokenReader;
import patternkeep.script.values.BooleanValue;
import patternkeep.script.values.NumberValue;
import patternkeep.script.values.StringValue;

/** Builds the tree of an expression. Each method is one rule of the grammar, from the loosest bond to the tightest. */
@Role(pattern = INTERPRETER, as = "parser")
public final class ExpressionParser {
    private final TokenReader tokens;
    private int depth;

    public ExpressionParser(TokenReader tokens) {
        this.tokens = tokens;
    }

    public Expression expression() {
        return logic(AndOrExpression.Connective.OR, this::conjunction);
    }

    private Expression conjunction() {
        return logic(AndOrExpression.Connective.AND, this::negation);
    }

    private Expression negation() {
        FilePosition position = tokens.position();
        return tokens.accept("not") ? new NotExpression(position, nested(position, this::negation)) : comparison();
    }

    private Expression comparison() {
        Expression left = sum();
        tokens.expect(ExpectedWord.OPERATOR);
        Optional<ComparisonOperator> relation = ComparisonOperator.of(tokens.peek());
        if (relation.isEmpty()) {
            return left;
        }
        FilePosition sign = tokens.take().position();
        Expression right = sum();
        if (ComparisonOperator.of(tokens.peek()).isPresent()) {
            throw new BadInputException(tokens.position(), "comparisons do not chain; join them with 'and'");
        }
        return new ComparisonExpression(left, relation.get(), sign, right);
    }

    private Expression sum() {
        return arithmetic(this::product, ArithmeticOperator.PLUS, ArithmeticOperator.MINUS);
    }

    public Expression product() {
        return arithmetic(this::signed, ArithmeticOperator.TIMES, ArithmeticOperator.OVER);
    }

    private Expression signed() {
        FilePosition position = tokens.position();
        return tokens.accept("-") ? new UnaryMinusExpression(position, nested(position, this::signed)) : atom();
    }

    private Expression atom() {
        tokens.expect(ExpectedWord.VALUE);
        ScriptToken token = tokens.peek();
        FilePosition position = token.position();
        if (tokens.accept("(")) {
            Expression inner = nested(position, this::expression);
            tokens.require(")");
            return inner;
        }
        if (tokens.accept("true") || tokens.accept("false")) {
            return new LiteralExpression(position, new BooleanValue(token.is("true")));
        }
        return switch (token.type()) {
            case NUMBER ->
                new LiteralExpression(
                        position,
                        NumberValue.checked(Double.parseDouble(tokens.take().text()), position));
            case STRING ->
                new LiteralExpression(
                        position, StringValue.checked(tokens.take().value(), position));
            default -> reference();
        };
    }

    private Expression reference() {
        FilePosition position = tokens.position();
        if (tokens.accept("world")) {
            tokens.require(".");
            return new WorldPropertyExpression(position, tokens.readMember("property", WorldProperty.values()));
        }
        if (TokenReader.isReserved(tokens.peek().value())) {
            throw tokens.peek().errorExpected("a value");
        }
        Identifier name = tokens.readWord("a value");
        if (tokens.accept(".")) {
            return new CreaturePropertyExpression(name, tokens.readMember("property", CreatureProperty.values()));
        }
        return new VariableExpression(name);
    }

    private Expression logic(AndOrExpression.Connective connective, Supplier<Expression> operand) {
        List<Expression> operands = new ArrayList<>();
        do {
            operands.add(operand.get());
        } while (tokens.accept(connective.id()));
        return operands.size() == 1 ? operands.get(0) : new AndOrExpression(connective, operands);
    }

    private Expression arithmetic(Supplier<Expression> operand, ArithmeticOperator one, ArithmeticOperator other) {
        Expression first = operand.get();
        List<ArithmeticExpression.Operation> steps = new ArrayList<>();
        while (tokens.peek().is(one.symbol()) || tokens.peek().is(other.symbol())) {
            ScriptToken sign = tokens.take();
            steps.add(new ArithmeticExpression.Operation(
                    sign.is(one.symbol()) ? one : other, sign.position(), operand.get()));
        }
        return steps.isEmpty() ? first : new ArithmeticExpression(first, steps);
    }

    /** Every way down the tree passes here, so this one count guards the stack of parsing and of evaluating. */
    private Expression nested(FilePosition position, Supplier<Expression> rule) {
        if (++depth > ScriptLimits.MAX_NESTING) {
            throw new BadInputException(
                    position, ScriptLimits.exceededMessage(ScriptLimits.MAX_NESTING, "levels of nesting"));
        }
        Expression inner = rule.get();
        depth--;
        return inner;
    }
}
