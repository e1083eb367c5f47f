package patternkeep.script.statements.creatures;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.registry.Participant;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.damage.Damageable;
import patternkeep.script.expressions.ArgumentRange;
import patternkeep.script.expressions.Expression;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.ScriptValue;
import patternkeep.script.values.StringValue;

/** Passes the arguments of a {@code use} statement to a constructor. A record takes one argument for each component. */
final class UseStatementArguments {
    private static final long MAX_EXACT_LONG = (1L << 53) - 1;

    private final List<Expression> arguments;
    private final ScriptContext context;
    private final Damageable health;
    private int next;

    /** A parameter of the type {@link Damageable} takes no argument. It gets {@code health}, for a wrapper to wrap. */
    UseStatementArguments(List<Expression> arguments, ScriptContext context, Damageable health) {
        this.health = health;
        this.arguments = arguments;
        this.context = context;
    }

    /** Calls the first constructor that the arguments fit. */
    Participant construct(ParticipantType<Participant> type, FilePosition position) {
        BadInputException firstMismatch = null;
        for (Constructor<?> constructor : type.constructors()) {
            if (flatten(constructor.getParameterTypes()).size() == arguments.size()) {
                try {
                    next = 0;
                    return (Participant)
                            ParticipantType.construct(constructor, readAll(constructor.getParameterTypes()));
                } catch (BadInputException mismatch) {
                    firstMismatch = firstMismatch == null ? mismatch : firstMismatch;
                }
            }
        }
        throw firstMismatch != null ? firstMismatch : new BadInputException(position, wrongCountMessage(type));
    }

    private String wrongCountMessage(ParticipantType<?> type) {
        if (type.constructors().isEmpty()) {
            return type.className() + " has only private constructors";
        }
        String expected = type.constructors().stream()
                .map(constructor -> flatten(constructor.getParameterTypes()))
                .map(types -> types.isEmpty()
                        ? "no arguments"
                        : types.stream().map(Class::getSimpleName).collect(Collectors.joining(", ", "(", ")")))
                .collect(Collectors.joining(" or "));
        return type.className() + " takes " + expected + ", but got " + arguments.size()
                + (arguments.size() == 1 ? " argument" : " arguments");
    }

    private static List<Class<?>> flatten(Class<?>[] parameters) {
        return Stream.of(parameters)
                .filter(type -> type != Damageable.class)
                .flatMap(type -> isFlatRecord(type) ? Stream.of(componentsOf(type)) : Stream.<Class<?>>of(type))
                .toList();
    }

    private static boolean isFlatRecord(Class<?> type) {
        return type.isRecord()
                && Stream.of(componentsOf(type)).noneMatch(part -> part.isRecord() || part == Damageable.class);
    }

    private static Class<?>[] componentsOf(Class<?> recordType) {
        return Stream.of(recordType.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
    }

    private Object[] readAll(Class<?>[] parameters) {
        return Stream.of(parameters).map(this::read).toArray();
    }

    private Object read(Class<?> parameter) {
        if (parameter == Damageable.class) {
            return health;
        }
        if (isFlatRecord(parameter)) {
            return ParticipantType.constructRecord(parameter, readAll(componentsOf(parameter)));
        }
        Expression argument = arguments.get(next++);
        String what = "argument " + next;
        if (parameter.isEnum()) {
            return readConstant(parameter, argument);
        }
        return switch (ParticipantType.boxed(parameter).getName()) {
            case "java.lang.Integer" ->
                new ArgumentRange(what, Integer.MIN_VALUE, Integer.MAX_VALUE).evaluateInt(argument, context);
            case "java.lang.Long" ->
                new ArgumentRange(what, -MAX_EXACT_LONG, MAX_EXACT_LONG).evaluateLong(argument, context);
            case "java.lang.Double" -> argument.evaluateNumber(context);
            case "java.lang.Float" -> (float) argument.evaluateNumber(context);
            case "java.lang.Boolean" -> argument.evaluate(context).asBoolean(argument.position());
            case "java.lang.String" -> readString(argument);
            default ->
                throw new BadInputException(
                        argument.position(), "a script cannot write a value of the type " + parameter.getSimpleName());
        };
    }

    private String readString(Expression argument) {
        ScriptValue value = argument.evaluate(context);
        if (value instanceof StringValue text) {
            return text.value();
        }
        throw new BadInputException(argument.position(), "expected a string in quotes, but found " + value.describe());
    }

    private Object readConstant(Class<?> enumType, Expression argument) {
        String typed = readString(argument);
        List<String> names = Stream.of(enumType.getEnumConstants())
                .map(constant -> SpellChecker.normalise(((Enum<?>) constant).name()))
                .toList();
        int index = names.indexOf(SpellChecker.normalise(typed).replace('-', '_'));
        if (index < 0) {
            throw new BadInputException(
                    argument.position(), SpellChecker.unknownWordMessage(enumType.getSimpleName(), typed, names));
        }
        return enumType.getEnumConstants()[index];
    }
}
