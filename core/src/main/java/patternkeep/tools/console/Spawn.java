package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import patternkeep.rules.Named;
import patternkeep.rules.Role;
import patternkeep.rules.combat.Spell;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.physics.Body;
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
        Name name = line.newName("the name of a creature");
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
        line.offer(Named.ids(Arrays.stream(Key.values())
                .filter(key -> !settings.containsKey(key))
                .toArray(Key[]::new)));
        return new Spawn(kind, name, settings);
    }

    @Override
    public void execute(Context context) {
        context.cast().requireFree(name);
        requireRoom(context.world(), context.allowance());
        int health = whole(Key.HEALTH, 1, kind.health(), context);
        int attack = whole(Key.ATTACK, 0, Kind.BASE_STAT, context);
        int defense = whole(Key.DEFENSE, 0, Kind.BASE_STAT, context);
        int points = whole(Key.POINTS, 0, 0, context);
        Body usual = Footroom.usualPlace(context.world(), kind);
        double x = coordinate(Key.X, usual.x(), context);
        double y = coordinate(Key.Y, usual.y(), context);
        Expression blamed = settings.getOrDefault(Key.X, settings.get(Key.Y));
        Footroom.require(context.world(), kind.bodyAt(x, y), blamed == null ? name.place() : blamed.place());
        Creature creature = context.world().spawn(new Recruit(kind, name.key(), x, y, health, attack, defense));
        creature.progress().earn(points);
        context.cast().christen(name, creature);
    }

    private void requireRoom(World world, Allowance allowance) {
        if (allowance.live() && kind == Kind.PLAYER && world.roster().player().isPresent()) {
            throw new BadInput(name.place(), "the game has room for one player; spawn a bot instead");
        }
        if (world.roster().all().size() >= allowance.creatures()) {
            throw new BadInput(name.place(), Limits.beyond(allowance.creatures(), "creatures"));
        }
        if (Spell.castBy(kind).isPresent() && Census.of(world).shamans() >= allowance.shamans()) {
            throw new BadInput(name.place(), Limits.beyond(allowance.shamans(), "shamans"));
        }
    }

    private int whole(Key key, int lowest, int usual, Context context) {
        Expression given = settings.get(key);
        return given == null ? usual : Range.from(lowest, key.id()).whole(given, context);
    }

    private double coordinate(Key key, double usual, Context context) {
        Expression given = settings.get(key);
        // Adding zero turns -0 into 0: the checksum would tell them apart.
        return given == null ? usual : Range.coordinate(key.id()).real(given, context) + 0.0;
    }
}
