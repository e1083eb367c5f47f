package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Body;
import patternkeep.script.runtime.CreatureAttachment;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ExpectedWord;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;
import patternkeep.script.values.NumberValue;

/** {@code list [NAME]}: prints creatures with their shields, observers and modifiers, each with its name. */
@Role(pattern = INTERPRETER, as = "statement")
public record ListCreaturesStatement(FilePosition position, Optional<ScriptIdentifier> only) implements Statement {
    public static ListCreaturesStatement parse(TokenReader tokens) {
        tokens.expect(ExpectedWord.CREATURE);
        return new ListCreaturesStatement(
                tokens.start(), tokens.atEnd() ? Optional.empty() : Optional.of(tokens.readCreatureName()));
    }

    @Override
    public void execute(ScriptContext context) {
        Optional<Creature> wanted = only.map(context::creature);
        context.workMeter().chargeUndoSnapshot(context.world(), 0, position);
        Map<Integer, List<String>> attachmentLines = attachmentsByBearer(context);
        List<Creature> creatures = context.world().roster().all();
        List<String> names = context.names().creatureNames();
        for (int i = 0; i < creatures.size(); i++) {
            Creature creature = creatures.get(i);
            if (wanted.map(creature::equals).orElse(true)) {
                context.printAll(List.of(names.get(i) + ": " + describe(creature)), position);
                context.printAll(attachmentLines.getOrDefault(creature.id(), List.of()), position);
            }
        }
    }

    private static Map<Integer, List<String>> attachmentsByBearer(ScriptContext context) {
        List<CreatureAttachment> attachments = CreatureAttachment.allIn(context.world());
        List<String> names = context.names().attachmentNames(any -> true);
        Map<Integer, List<String>> lines = new HashMap<>();
        for (int i = 0; i < attachments.size(); i++) {
            CreatureAttachment attachment = attachments.get(i);
            String kind = attachment.description() + " " + attachment.type().id();
            lines.computeIfAbsent(attachment.bearer(), bearer -> new ArrayList<>())
                    .add("  " + names.get(i) + ": " + kind);
        }
        return lines;
    }

    private static String describe(Creature creature) {
        String state = creature.alive() ? "health " + creature.health() : "dead";
        Body body = creature.body();
        return creature.kind().id() + ", " + state + ", x " + formatTiles(body.x()) + ", y " + formatTiles(body.y());
    }

    private static String formatTiles(double tiles) {
        return new NumberValue(Math.rint(tiles * 10) / 10).toText();
    }
}
