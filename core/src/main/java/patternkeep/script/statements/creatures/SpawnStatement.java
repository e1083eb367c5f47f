package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.HasTextId;
import patternkeep.rules.Role;
import patternkeep.rules.combat.EnemySpell;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.script.expressions.ArgumentRange;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.ScriptQuota;
import patternkeep.script.runtime.ScriptWorkloadCounts;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.ScriptLimits;
import patternkeep.script.syntax.TokenReader;

/** {@code spawn KIND NAME [KEY=N ...]}: adds a creature to the world. */
@Role(pattern = INTERPRETER, as = "statement")
public record SpawnStatement(CreatureKind kind, ScriptIdentifier name, Map<Key, Expression> settings)
        implements Statement {
    enum Key implements HasTextId {
        HEALTH,
        ATTACK,
        DEFENSE,
        POINTS,
        X,
        Y
    }

    public static SpawnStatement parse(TokenReader tokens) {
        CreatureKind kind = tokens.readChoice("kind", CreatureKind.values());
        ScriptIdentifier name = tokens.readNewName("the name of a creature");
        Map<Key, Expression> settings = new EnumMap<>(Key.class);
        while (!tokens.atEnd()) {
            ScriptIdentifier word = tokens.readWord("a key, such as health=100");
            Key key = word.matchOneOf("key", Key.values());
            if (settings.containsKey(key)) {
                throw new BadInputException(word.position(), word.quoted() + " is given twice");
            }
            tokens.require("=");
            settings.put(key, ExpressionParser.parse(tokens));
        }
        EnumSet<Key> unused = EnumSet.allOf(Key.class);
        unused.removeAll(settings.keySet());
        tokens.suggest(unused.stream().map(Key::id).toList());
        return new SpawnStatement(kind, name, settings);
    }

    @Override
    public void execute(ScriptContext context) {
        context.names().requireFree(name);
        requireRoom(context.world(), context.quota());
        int health = intSetting(Key.HEALTH, 1, kind.health(), context);
        int attack = intSetting(Key.ATTACK, 0, CreatureKind.BASE_STAT, context);
        int defense = intSetting(Key.DEFENSE, 0, CreatureKind.BASE_STAT, context);
        int points = intSetting(Key.POINTS, 0, 0, context);
        Body fallback = ConsolePlacementChecker.defaultSpawnPosition(context.world(), kind);
        double x = coordinateSetting(Key.X, fallback.x(), context);
        double y = coordinateSetting(Key.Y, fallback.y(), context);
        Expression coordinate = settings.getOrDefault(Key.X, settings.get(Key.Y));
        FilePosition errorPosition = coordinate == null ? name.position() : coordinate.position();
        ConsolePlacementChecker.requireFreeSpace(context.world(), kind.bodyAt(x, y), errorPosition);
        Creature creature = context.world().spawn(new CreatureSpec(kind, name.key(), x, y, health, attack, defense));
        creature.progress().addPoints(points);
        context.names().nameCreature(name, creature);
    }

    private void requireRoom(World world, ScriptQuota quota) {
        boolean secondPlayer =
                kind == CreatureKind.PLAYER && world.roster().player().isPresent();
        if (secondPlayer && quota.isLiveGame()) {
            throw new BadInputException(name.position(), "the game can have only one player; spawn a bot instead");
        }
        if (world.roster().all().size() >= quota.maxCreatures()) {
            throw ScriptLimits.exceeded(name.position(), quota.maxCreatures(), "creatures");
        }
        if (EnemySpell.castBy(kind).isPresent()
                && ScriptWorkloadCounts.of(world).shamans() >= quota.maxShamans()) {
            throw ScriptLimits.exceeded(name.position(), quota.maxShamans(), "shamans");
        }
    }

    private int intSetting(Key key, int min, int fallback, ScriptContext context) {
        Expression given = settings.get(key);
        return given == null ? fallback : ArgumentRange.atLeast(min, key.id()).evaluateInt(given, context);
    }

    private double coordinateSetting(Key key, double fallback, ScriptContext context) {
        Expression given = settings.get(key);
        // Adding zero turns -0 into 0. Otherwise the two would give different checksums.
        return given == null ? fallback : ArgumentRange.coordinate(key.id()).evaluateDouble(given, context) + 0.0;
    }
}
