package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.Course;
import patternkeep.rules.world.World;

/** All that a script's statements share. It holds ids and never creatures, so it outlives a restored world. */
@Role(pattern = INTERPRETER, as = "context")
final class Context {
    private final Course course;
    private final Consumer<String> output;
    private final Names<Integer> creatures = new Names<>("creature");
    private final Names<Attachment> labels = new Names<>("label");
    private final Names<Value> variables = new Names<>("variable");
    private final Bindings bindings = Bindings.defaults();
    private final Workload workload = new Workload();
    private final Clock clock;

    Context(Course course, Consumer<String> output) {
        this.course = course;
        this.output = output;
        this.clock = new Clock(course, new Controls(this::bindings), workload);
    }

    World world() {
        return course.world();
    }

    Creature creature(Name name) {
        return world().roster().get(creatures.get(name));
    }

    /** Draws the id for a new shield, modifier or observer, and files it under its label if it has one. */
    int enrol(Attachment.Sort sort, Creature bearer, Optional<Name> label) {
        label.ifPresent(labels::requireFree);
        Attachment attachment = new Attachment(sort, world().newId(), bearer.id());
        label.ifPresent(name -> labels.put(name, attachment));
        return attachment.id();
    }

    Names<Integer> creatures() {
        return creatures;
    }

    Names<Attachment> labels() {
        return labels;
    }

    Names<Value> variables() {
        return variables;
    }

    Bindings bindings() {
        return bindings;
    }

    Clock clock() {
        return clock;
    }

    Workload workload() {
        return workload;
    }

    void print(String line) {
        output.accept(line);
    }
}
