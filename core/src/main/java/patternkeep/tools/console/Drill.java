package patternkeep.tools.console;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import patternkeep.rules.creatures.Creature;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Spelling;

/**
 * {@code drill TOPIC NAME [ARG ...]}, in a lesson: calls a method of {@code patternkeep.school.TOPIC.Drills}. It is found
 * by name, so that the game does not depend on code that only teaches.
 */
record Drill(Place place, Method method, List<Function<Context, Object>> arguments) implements Statement {
    private static final int LARGEST_NUMBER = 10_000;
    private static final int MOST_ARGUMENTS = 24;
    private static final List<String> TOPICS = List.of(
            "command",
            "chain",
            "mediator",
            "observer",
            "state",
            "visitor",
            "strategy",
            "template",
            "iterator",
            "memento",
            "interpreter",
            "nullobject",
            "decorator");

    static Drill parse(Line line) {
        Map<String, Method> drills = drillsOf(line.choice("topic", TOPICS));
        Method method = Objects.requireNonNull(drills.get(line.choice("drill", drills.keySet())));
        List<Function<Context, Object>> arguments = new ArrayList<>();
        Class<?>[] types = method.getParameterTypes();
        for (int i = 1; i < types.length; i++) {
            arguments.add(types[i].isArray() ? rest(types[i].getComponentType(), line) : argument(types[i], line));
        }
        return new Drill(line.start(), method, arguments);
    }

    /** Its public static methods that take a yard first, with {@code firstTaker} spelled {@code first-taker}. */
    private static Map<String, Method> drillsOf(String topic) {
        Map<String, Method> drills = new TreeMap<>();
        try {
            for (Method method :
                    Class.forName("patternkeep.school." + topic + ".Drills").getMethods()) {
                if (method.getParameterCount() > 0 && method.getParameterTypes()[0] == Yard.class) {
                    drills.put(Spelling.fold(method.getName().replaceAll("(?=[A-Z])", "-")), method);
                }
            }
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the topic " + topic + " has no drills", e);
        }
        return drills;
    }

    private static Function<Context, Object> rest(Class<?> type, Line line) {
        List<Function<Context, Object>> each = new ArrayList<>();
        while (!line.atEnd()) {
            if (each.size() == MOST_ARGUMENTS) {
                throw new BadInput(line.place(), Limits.beyond(MOST_ARGUMENTS, "arguments"));
            }
            each.add(argument(type, line));
        }
        return context -> {
            Object array = Array.newInstance(type, each.size());
            for (int i = 0; i < each.size(); i++) {
                Array.set(array, i, each.get(i).apply(context));
            }
            return array;
        };
    }

    private static Function<Context, Object> argument(Class<?> type, Line line) {
        if (type == Creature.class) {
            Name name = line.creature();
            return context -> context.creature(name);
        }
        // A term and not a sum, or `2 -3` would be one argument.
        Expression value = new ExpressionParser(line).term();
        if (type == int.class) {
            return context -> whole(value.number(context), value.place());
        }
        if (type == boolean.class) {
            return context -> value.evaluate(context).asTruth(value.place());
        }
        return context -> value.evaluate(context).shown();
    }

    private static int whole(double number, Place place) {
        if (number != Math.rint(number) || Math.abs(number) > LARGEST_NUMBER) {
            throw new BadInput(place, "a drill takes whole numbers within " + LARGEST_NUMBER + " of zero");
        }
        return (int) number;
    }

    @Override
    public void execute(Context context) {
        Stream<Object> given = arguments.stream().map(argument -> argument.apply(context));
        try {
            method.invoke(
                    null,
                    Stream.concat(Stream.of(new Yard(context, place)), given).toArray());
        } catch (InvocationTargetException e) {
            throw explained(Objects.requireNonNull(e.getCause()));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("a drill's class must be public", e);
        }
    }

    private RuntimeException explained(Throwable fault) {
        if (fault instanceof Error error) {
            throw error;
        }
        if (fault instanceof RuntimeException failure && Fault.of(failure).isPresent()) {
            return failure;
        }
        return new BadInput(place, "the drill failed: " + Objects.requireNonNullElse(fault.getMessage(), fault));
    }
}
