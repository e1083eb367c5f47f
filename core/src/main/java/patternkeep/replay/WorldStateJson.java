package patternkeep.replay;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.World;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Writes the state of a world as one line of JSON, for the command line. */
public final class WorldStateJson {
    private static final int DECIMALS = 6;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    /** One line, with a space after each colon and comma. */
    private static final class OneLine extends ObjectWriteContext.Base {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEntrySpacing(Separators.Spacing.AFTER);
            return new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultPrettyPrinter.NopIndenter());
        }
    }

    private WorldStateJson() {}

    public static String of(World world) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(new OneLine(), text)) {
            json.writeStartObject()
                    .writeNumberProperty("tick", world.ticks())
                    .writeStringProperty("checksum", world.save().checksum())
                    .writeStringProperty("outcome", world.outcome().id())
                    .writeName("player");
            world.roster().player().ifPresentOrElse(player -> write(player, json), json::writeNull);
            json.writeEndObject();
        }
        return text.toString();
    }

    private static void write(Creature player, JsonGenerator json) {
        json.writeStartObject()
                .writeNumberProperty("x", round(player.body().x()))
                .writeNumberProperty("y", round(player.body().y()))
                .writeNumberProperty("health", player.health())
                .writeStringProperty("stance", player.fighter().stance().name())
                .writeNumberProperty("level", player.progress().level())
                .writeNumberProperty("points", player.progress().points())
                .writeEndObject();
    }

    /** A BigDecimal prints the same digits on every JDK. A double does not. */
    private static BigDecimal round(double value) {
        return new BigDecimal(value).setScale(DECIMALS, RoundingMode.HALF_EVEN).stripTrailingZeros();
    }
}
