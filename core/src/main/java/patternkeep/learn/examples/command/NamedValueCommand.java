package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.Map;
import patternkeep.rules.Role;

/** A command whose context is a set of named numbers. */
@Role(pattern = COMMAND, as = "command")
interface NamedValueCommand {
    void execute(NamedValues context);

    /** What a command sees of the context. */
    interface NamedValues {
        int get(String name);

        void put(String name, int value);
    }

    /** Knows only its own names for its input and its result. */
    @Role(pattern = COMMAND, as = "concrete command")
    record AddTax() implements NamedValueCommand {
        @Override
        public void execute(NamedValues context) {
            int amount = context.get("amount");
            context.put("total", amount + amount / 10);
        }
    }

    /** Runs a command with other names. Each key of the map is the command's name, and its value is the shared name. */
    @Role(pattern = COMMAND, as = "concrete command")
    record WithNames(NamedValueCommand inner, Map<String, String> names) implements NamedValueCommand {
        @Override
        public void execute(NamedValues context) {
            inner.execute(new RenamedValues(context, names));
        }
    }

    /** A view of the shared context. It stores no value itself. */
    @Role(pattern = COMMAND, as = "name mapping")
    record RenamedValues(NamedValues shared, Map<String, String> names) implements NamedValues {
        @Override
        public int get(String name) {
            String sharedName = names.getOrDefault(name, name);
            return shared.get(sharedName);
        }

        @Override
        public void put(String name, int value) {
            String sharedName = names.getOrDefault(name, name);
            shared.put(sharedName, value);
        }
    }

    @Role(pattern = COMMAND, as = "shared context")
    record SharedValues(Map<String, Integer> values) implements NamedValues {
        @Override
        public int get(String name) {
            Integer value = values.get(name);
            if (value == null) {
                throw new IllegalStateException("no value has the name " + name);
            }
            return value;
        }

        @Override
        public void put(String name, int value) {
            values.put(name, value);
        }
    }
}
