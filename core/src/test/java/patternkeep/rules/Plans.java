package patternkeep.rules;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Ware;

/** Levels drawn as text, top row first. */
final class Plans {
    private Plans() {}

    static LevelPlan of(String picture) {
        List<String> lines = picture.lines().toList();
        int width = lines.stream().mapToInt(String::length).max().orElseThrow();
        TileGrid tiles = new TileGrid(width, lines.size());
        List<LevelPlan.Guard> guards = new ArrayList<>();
        List<LevelPlan.Loot> loot = new ArrayList<>();
        Recruit player = null;
        for (int row = 0; row < lines.size(); row++) {
            String line = lines.get(lines.size() - 1 - row);
            for (int column = 0; column < line.length(); column++) {
                double x = column + 0.5;
                switch (line.charAt(column)) {
                    case '.' -> {}
                    case '#' -> tiles.set(column, row, Ground.SOLID);
                    case '=' -> tiles.set(column, row, Ground.PLATFORM);
                    case '^' -> tiles.set(column, row, Ground.SPIKES);
                    case '%' -> tiles.set(column, row, Ground.CRACKED);
                    case '@' -> player = Recruit.of(Kind.PLAYER, x, row);
                    case 'g' -> guards.add(guard(Kind.GOBLIN, x, row));
                    case 'a' -> guards.add(guard(Kind.ARCHER, x, row));
                    case 's' -> guards.add(guard(Kind.SHAMAN, x, row));
                    case 'b' -> guards.add(guard(Kind.BOT, x, row));
                    default -> loot.add(loot(line.charAt(column), x, row));
                }
            }
        }
        return new LevelPlan(tiles, player, guards, loot, List.of());
    }

    private static LevelPlan.Guard guard(Kind kind, double x, double y) {
        return new LevelPlan.Guard(Recruit.of(kind, x, y), Tactic.usualFor(kind), 1, List.of());
    }

    private static LevelPlan.Loot loot(char sign, double x, double y) {
        Ware ware = switch (sign) {
            case '*' -> Ware.of(ItemKind.GEM);
            case '+' -> Ware.of(ItemKind.HEART);
            case 'O' -> Ware.of(ItemKind.SHIELD);
            case 'P' -> Ware.of(ItemKind.POWERPLAY);
            case '1' -> Ware.of(WeaponKind.PLASMA);
            case '2' -> Ware.of(WeaponKind.SHOTGUN);
            case '3' -> Ware.of(WeaponKind.WAND);
            case 'C' -> Ware.of(ItemKind.CHECKPOINT);
            case 'E' -> Ware.of(ItemKind.EXIT);
            default -> throw new IllegalArgumentException("unknown sign " + sign);
        };
        return new LevelPlan.Loot(ware, 30, x, y);
    }
}
