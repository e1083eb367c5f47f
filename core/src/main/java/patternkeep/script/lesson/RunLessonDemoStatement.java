package patternkeep.script.lesson;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.runtime.ExpectationFailedException;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.ScriptLimits;
import patternkeep.script.syntax.TokenReader;

/**
 * {@code drill TOPIC NAME [ARG ...]}, in a lesson: calls a method of the topic's class of drills. The class is found by
 * its name, so that the game does not depend on the lessons' examples.
 */
record RunLessonDemoStatement(FilePosition position, Method method, List<Function<ScriptContext, Object>> arguments)
        implements Statement {
    private static final int MAX_NUMBER = 10_000;
    private static final int MAX_ARGUMENTS = 24;
    /** Each is TOPIC.CLASS, inside the package of the examples. */
    private static final List<String> DRILL_CLASSES = List.of(
            "command.CommandLessonDemos",
            "chain.ChainLessonDemos",
            "mediator.MediatorLessonDemos",
            "observer.ObserverLessonDemos",
            "state.StateLessonDemos",
            "visitor.VisitorLessonDemos",
            "strategy.StrategyLessonDemos",
            "template.TemplateMethodLessonDemos",
            "iterator.IteratorLessonDemos",
            "memento.MementoLessonDemos",
            "interpreter.InterpreterLessonDemos",
            "nullobject.NullObjectLessonDemos",
            "decorator.DecoratorLessonDemos");

    private static final List<String> TOPICS = DRILL_CLASSES.stream()
            .map(name -> name.substring(0, name.indexOf('.')))
            .toList();

    static RunLessonDemoStatement parse(TokenReader tokens) {
        Method method = tokens.readChoice("drill", drillsOf(tokens.readChoice("topic", TOPICS)));
        List<Function<ScriptContext, Object>> arguments = new ArrayList<>();
        Class<?>[] types = method.getParameterTypes();
        for (int i = 1; i < types.length; i++) {
            arguments.add(
                    types[i].isArray()
                            ? parseVarargs(types[i].getComponentType(), tokens)
                            : parseArgument(types[i], tokens));
        }
        return new RunLessonDemoStatement(tokens.start(), method, arguments);
    }

    /** A drill is a method whose first parameter is a {@link DrillContext}. It is written as {@code two-words}. */
    private static Map<String, Method> drillsOf(String topic) {
        String className = "patternkeep.learn.examples." + DRILL_CLASSES.get(TOPICS.indexOf(topic));
        Map<String, Method> drills = new TreeMap<>();
        try {
            for (Method method : Class.forName(className).getMethods()) {
                if (method.getParameterCount() > 0 && method.getParameterTypes()[0] == DrillContext.class) {
                    drills.put(SpellChecker.normalise(method.getName().replaceAll("(?=[A-Z])", "-")), method);
                }
            }
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the topic " + topic + " has no drills", e);
        }
        return drills;
    }

    private static Function<ScriptContext, Object> parseVarargs(Class<?> type, TokenReader tokens) {
        List<Function<ScriptContext, Object>> each = new ArrayList<>();
        while (!tokens.atEnd()) {
            if (each.size() == MAX_ARGUMENTS) {
                throw ScriptLimits.exceeded(tokens.position(), MAX_ARGUMENTS, "arguments");
            }
            each.add(parseArgument(type, tokens));
        }
        return context -> {
            Object array = Array.newInstance(type, each.size());
            for (int i = 0; i < each.size(); i++) {
                Array.set(array, i, each.get(i).apply(context));
            }
            return array;
        };
    }

    private static Function<ScriptContext, Object> parseArgument(Class<?> type, TokenReader tokens) {
        if (type == Creature.class) {
            ScriptIdentifier name = tokens.readCreatureName();
            return context -> context.creature(name);
        }
        Expression value = ExpressionParser.parseArgument(tokens);
        if (type == int.class) {
            return context -> toInt(value.evaluateNumber(context), value.position());
        }
        if (type == boolean.class) {
            return context -> value.evaluate(context).asBoolean(value.position());
        }
        return context -> value.evaluate(context).toText();
    }

    private static int toInt(double number, FilePosition position) {
        if (number != Math.rint(number) || Math.abs(number) > MAX_NUMBER) {
            throw new BadInputException(position, "a drill takes whole numbers within " + MAX_NUMBER + " of zero");
        }
        return (int) number;
    }

    @Override
    public void execute(ScriptContext context) {
        List<Object> values = new ArrayList<>(List.of(new DrillContext(context, position)));
        arguments.forEach(argument -> values.add(argument.apply(context)));
        try {
            method.invoke(null, values.toArray());
        } catch (InvocationTargetException e) {
            throw toScriptError(Objects.requireNonNull(e.getCause()));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("a drill's class must be public", e);
        }
    }

    private RuntimeException toScriptError(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof BadInputException || cause instanceof ExpectationFailedException) {
            return (RuntimeException) cause;
        }
        return new BadInputException(
                position, "the drill failed: " + Objects.requireNonNullElse(cause.getMessage(), cause));
    }
}
