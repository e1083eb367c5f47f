package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.EnumMap;
import java.util.Map;
import patternkeep.rules.Named;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.world.World;
import patternkeep.tools.text.BadInput;

/** {@code spawn KIND NAME [KEY=N ...]}. */
@Role(pattern = INTERPRETER, as = "statement")
record Spawn(Kind kind, Name name, Map<Key, Expression> settings) implements Statement {
    enum Key implements Named {
        HEALTH,
        ATTACK,
        DEFENSE,
        POINTS,
        X,
        Y
    }

    static Spawn parse(Line line) {
        Kind kind = line.choice("kind", Kind.values());
        Name name = line.creature();
        Map<Key, Expression> settings = new EnumMap<>(Key.class);
        while (!line.atEnd()) {
            Name word = line.word("a key, such as health=100");
            Key key = word.among("key", Key.values());
            if (settings.containsKey(key)) {
                throw new BadInput(word.place(), word.quoted() + " is given twice");
            }
            line.require("=");
            settings.put(key, line.expression());
        }
        return new Spawn(kind, name, settings);
    }

    @Override
    public void execute(Context context) {
        context.creatures().requireFree(name);
        requireRoom(context.world());
        int health = whole(Key.HEALTH, 1, kind.health(), context);
        int attack = whole(Key.ATTACK, 0, Kind.BASE_STAT, context);
        int defense = whole(Key.DEFENSE, 0, Kind.BASE_STAT, context);
        int points = whole(Key.POINTS, 0, 0, context);
        double x = coordinate(Key.X, context);
        double y = coordinate(Key.Y, context);
        Creature creature = context.world().spawn(new Recruit(kind, name.key(), x, y, health, attack, defense));
        creature.progress().earn(points);
        context.creatures().put(name, creature.id());
    }

    private void requireRoom(World world) {
        if (world.roster().all().size() >= Limits.CREATURES) {
            throw new BadInput(name.place(), Limits.beyond(Limits.CREATURES, "creatures"));
        }
        if (kind == Kind.SHAMAN && Census.of(world).shamans() >= Limits.SHAMANS) {
            throw new BadInput(name.place(), Limits.beyond(Limits.SHAMANS, "shamans"));
        }
    }

    private int whole(Key key, int lowest, int usual, Context context) {
        Expression given = settings.get(key);
        return given == null ? usual : Range.from(lowest, key.id()).whole(given, context);
    }

    private double coordinate(Key key, Context context) {
        Expression given = settings.get(key);
        // Adding zero turns -0 into 0: the checksum would tell them apart.
        return given == null ? 0 : Range.coordinate(key.id()).real(given, context) + 0.0;
    }
}
