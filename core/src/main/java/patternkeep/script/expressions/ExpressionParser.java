package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.operators.InfixOperator;
import patternkeep.script.operators.OperatorPrecedence;
import patternkeep.script.syntax.ExpectedWord;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.ScriptLimits;
import patternkeep.script.syntax.ScriptToken;
import patternkeep.script.syntax.TokenReader;
import patternkeep.script.values.BooleanValue;
import patternkeep.script.values.NumberValue;
import patternkeep.script.values.StringValue;

/**
 * Builds the syntax tree of an expression by recursive descent. Each method is one rule of the grammar, from the lowest
 * precedence to the highest.
 */
@Role(pattern = INTERPRETER, as = "parser")
public final class ExpressionParser {
    private final TokenReader tokens;
    private final boolean isArgument;
    private int depth;

    private ExpressionParser(TokenReader tokens, boolean isArgument) {
        this.tokens = tokens;
        this.isArgument = isArgument;
    }

    public static Expression parse(TokenReader tokens) {
        return new ExpressionParser(tokens, false).expression();
    }

    /**
     * Reads an argument that another may follow. It is only a product, so that {@code 2 -3} is two arguments. For the
     * same reason, an operator that is a word needs parentheses here.
     */
    public static Expression parseArgument(TokenReader tokens) {
        return new ExpressionParser(tokens, true).product();
    }

    private Expression expression() {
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
        Optional<ComparisonOperator> operator = ComparisonOperator.of(tokens.peek());
        if (operator.isEmpty()) {
            return left;
        }
        FilePosition position = tokens.take().position();
        Expression right = sum();
        if (ComparisonOperator.of(tokens.peek()).isPresent()) {
            throw new BadInputException(
                    tokens.position(), "one comparison cannot follow another; join them with 'and'");
        }
        return new ComparisonExpression(left, operator.get(), position, right);
    }

    private Expression sum() {
        return arithmetic(OperatorPrecedence.SUM, this::product);
    }

    private Expression product() {
        return arithmetic(OperatorPrecedence.PRODUCT, this::power);
    }

    private Expression power() {
        return arithmetic(OperatorPrecedence.POWER, this::signed);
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
        if (token.type() == ScriptToken.Type.NUMBER) {
            double number = Double.parseDouble(tokens.take().text());
            return new LiteralExpression(position, NumberValue.checked(number, position));
        }
        if (token.type() == ScriptToken.Type.STRING) {
            String text = tokens.take().value();
            return new LiteralExpression(position, StringValue.checked(text, position));
        }
        return reference();
    }

    private Expression reference() {
        FilePosition position = tokens.position();
        if (tokens.accept("world")) {
            tokens.require(".");
            return new WorldPropertyExpression(
                    position, tokens.readProperty(WorldPropertyExpression.Property.values()));
        }
        if (TokenReader.isReserved(tokens.peek().value())) {
            throw tokens.peek().errorExpected("a value");
        }
        ScriptIdentifier name = tokens.readWord("a value");
        if (tokens.accept(".")) {
            return new CreaturePropertyExpression(name, tokens.readProperty(CreatureProperty.values()));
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

    private Expression arithmetic(OperatorPrecedence precedence, Supplier<Expression> operand) {
        Expression first = operand.get();
        List<OperatorWithRightOperand> operations = new ArrayList<>();
        for (var next = peekOperator(precedence); next.isPresent(); next = peekOperator(precedence)) {
            FilePosition position = tokens.take().position();
            operations.add(new OperatorWithRightOperand(next.get(), position, operand.get()));
        }
        return operations.isEmpty() ? first : new ArithmeticExpression(first, operations);
    }

    private Optional<InfixOperator> peekOperator(OperatorPrecedence precedence) {
        return tokens.operators()
                .find(tokens.peek())
                .filter(operator -> operator.precedence() == precedence)
                .filter(operator -> tokens.peek().type() == ScriptToken.Type.SYMBOL || isWordUsedAsOperator());
    }

    /**
     * A word is an operator only if an operand follows it. Otherwise it belongs to the statement, as {@code x} does in
     * {@code health=5 x=2}. So a new operator changes no old script.
     */
    private boolean isWordUsedAsOperator() {
        if (isArgument && depth == 0) {
            return false;
        }
        tokens.expectSecond(ExpectedWord.VALUE);
        ScriptToken next = tokens.peekSecond();
        return switch (next.type()) {
            case NUMBER, STRING -> true;
            case WORD -> !next.is("as");
            case SYMBOL -> next.is("(") || next.is("-");
            case END -> false;
        };
    }

    /** Every recursive rule calls this, so this one limit protects the stack in parsing and in evaluating. */
    private Expression nested(FilePosition position, Supplier<Expression> rule) {
        if (++depth > ScriptLimits.MAX_NESTING) {
            throw ScriptLimits.exceeded(position, ScriptLimits.MAX_NESTING, "levels of nesting");
        }
        Expression inner = rule.get();
        depth--;
        return inner;
    }
}
