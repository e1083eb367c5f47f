package patternkeep.rules;

import java.util.ArrayList;
import java.util.List;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.weapons.PlasmaWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.ItemType;

/** Levels drawn as text, top row first. */
final class TextLevels {
    private TextLevels() {}

    static LevelPlan of(String picture) {
        List<String> lines = picture.lines().toList();
        int width = lines.stream().mapToInt(String::length).max().orElseThrow();
        TileGrid tiles = new TileGrid(width, lines.size());
        List<LevelPlan.EnemyPlacement> guards = new ArrayList<>();
        List<LevelPlan.ItemPlacement> loot = new ArrayList<>();
        CreatureSpec player = null;
        for (int row = 0; row < lines.size(); row++) {
            String line = lines.get(lines.size() - 1 - row);
            for (int column = 0; column < line.length(); column++) {
                double x = column + 0.5;
                switch (line.charAt(column)) {
                    case '.' -> {}
                    case '#' -> tiles.set(column, row, TileType.SOLID);
                    case '=' -> tiles.set(column, row, TileType.PLATFORM);
                    case '^' -> tiles.set(column, row, TileType.SPIKES);
                    case '%' -> tiles.set(column, row, TileType.CRACKED);
                    case '@' -> player = CreatureSpec.of(CreatureKind.PLAYER, x, row);
                    case 'g' -> guards.add(guard(CreatureKind.GOBLIN, x, row));
                    case 'a' -> guards.add(guard(CreatureKind.ARCHER, x, row));
                    case 's' -> guards.add(guard(CreatureKind.SHAMAN, x, row));
                    case 'b' -> guards.add(guard(CreatureKind.BOT, x, row));
                    default -> loot.add(loot(line.charAt(column), x, row));
                }
            }
        }
        return new LevelPlan(tiles, player, guards, loot, List.of());
    }

    private static LevelPlan.EnemyPlacement guard(CreatureKind kind, double x, double y) {
        return new LevelPlan.EnemyPlacement(
                CreatureSpec.of(kind, x, y), EnemyMoveSet.of(kind).defaultBehaviour(), 1, List.of());
    }

    private static LevelPlan.ItemPlacement loot(char sign, double x, double y) {
        ItemType itemType = switch (sign) {
            case '*' -> ItemType.of(ItemCategory.GEM);
            case '+' -> ItemType.of(ItemCategory.HEART);
            case 'O' -> ItemType.of(ItemCategory.SHIELD);
            case 'P' -> ItemType.of(ItemCategory.POWERPLAY);
            case '1' -> ItemType.ofWeapon(ParticipantRegistry.typeOf(PlasmaWeapon.class));
            case '2' -> ItemType.ofWeapon(ParticipantRegistry.typeOf(Shotgun.class));
            case '3' -> ItemType.ofWeapon(ParticipantRegistry.typeOf(Wand.class));
            case 'C' -> ItemType.of(ItemCategory.CHECKPOINT);
            case 'E' -> ItemType.of(ItemCategory.EXIT);
            default -> throw new IllegalArgumentException("unknown sign " + sign);
        };
        return new LevelPlan.ItemPlacement(itemType, 30, x, y);
    }
}
