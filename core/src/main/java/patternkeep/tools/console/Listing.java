package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.tools.text.Place;

/** {@code list [NAME]}: creatures and what they bear, by the names that statements know them by. */
@Role(pattern = INTERPRETER, as = "statement")
record Listing(Place place, Optional<Name> only) implements Statement {
    static Listing parse(Line line) {
        line.wish(Wish.CREATURE);
        return new Listing(line.start(), line.atEnd() ? Optional.empty() : Optional.of(line.creature()));
    }

    @Override
    public void execute(Context context) {
        Optional<Creature> wanted = only.map(context::creature);
        context.workload().moment(context.world(), 0, place);
        Map<Integer, List<String>> borne = attachmentsByBearer(context);
        List<Creature> creatures = context.world().roster().all();
        List<String> names = context.cast().creatureNames();
        for (int i = 0; i < creatures.size(); i++) {
            Creature creature = creatures.get(i);
            if (wanted.map(creature::equals).orElse(true)) {
                context.printAll(List.of(names.get(i) + ": " + described(creature)), place);
                context.printAll(borne.getOrDefault(creature.id(), List.of()), place);
            }
        }
    }

    private static Map<Integer, List<String>> attachmentsByBearer(Context context) {
        List<Attachment> attachments = Attachment.allIn(context.world());
        List<String> names = context.cast().attachmentNames(any -> true);
        Map<Integer, List<String>> lines = new HashMap<>();
        for (int i = 0; i < attachments.size(); i++) {
            Attachment attachment = attachments.get(i);
            lines.computeIfAbsent(attachment.bearer(), bearer -> new ArrayList<>())
                    .add("  " + names.get(i) + ": " + attachment.what() + " "
                            + attachment.sort().id());
        }
        return lines;
    }

    private static String described(Creature creature) {
        String state = creature.alive() ? "health " + creature.health() : "dead";
        return creature.kind().id() + ", " + state + ", x "
                + rounded(creature.body().x()) + ", y "
                + rounded(creature.body().y());
    }

    private static String rounded(double tiles) {
        return new Amount(Math.rint(tiles * 10) / 10).shown();
    }
}
