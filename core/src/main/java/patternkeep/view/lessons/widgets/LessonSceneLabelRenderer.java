package patternkeep.view.lessons.widgets;

import static patternkeep.rules.DesignPattern.OBSERVER;
import static patternkeep.view.ui.Fonts.Style.SMALL;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureStats;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.stats.Stat;
import patternkeep.rules.world.World;
import patternkeep.view.art.Colours;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** Draws the labels of a lesson's scene: name, health and equipment under each creature, and damage above it. */
@Role(pattern = OBSERVER, as = "observer")
final class LessonSceneLabelRenderer implements Observer<GameEvent> {
    private static final int LIFE_TICKS = 70;
    private static final float LINE_EMS = 1.05f;

    private final PanePainter painter;
    private final UiTheme theme;
    private final List<DamageNumber> damageNumbers = new ArrayList<>();
    private List<CreatureLabel> creatures = List.of();
    private int now;

    private record CreatureLabel(double x, String name, String equipment) {}

    private record DamageNumber(GameEvent.Struck hit, int startTick, int column) {}

    LessonSceneLabelRenderer(PanePainter painter, UiTheme theme) {
        this.painter = painter;
        this.theme = theme;
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Struck hit) {
            long others = damageNumbers.stream()
                    .filter(number -> number.startTick() == now && number.hit().creature() == hit.creature())
                    .count();
            damageNumbers.add(new DamageNumber(hit, now, (int) others));
        }
    }

    /** It may call a learner's class, which may throw. So it is not done while the screen is being drawn. */
    void readLabels(World world) {
        creatures = world.roster().all().stream()
                .sorted(Comparator.comparingDouble(Creature::x))
                .map(creature -> new CreatureLabel(creature.x(), nameOf(creature), equipmentOf(creature)))
                .toList();
    }

    void tick() {
        now++;
        damageNumbers.removeIf(number -> now - number.startTick() >= LIFE_TICKS);
    }

    void clear() {
        damageNumbers.clear();
    }

    float heightBelowFloor() {
        return theme.em(2 * LINE_EMS + 0.5f);
    }

    /** {@code origin} is the scene's (0, 0) in window pixels, and {@code tile} is a tile's size in those pixels. */
    void paint(Vector2 origin, float tile, Rectangle pane) {
        List<Rectangle> boxes = new ArrayList<>();
        for (CreatureLabel creature : creatures) {
            String equipment = creature.equipment();
            float nameWidth = painter.textWidth(creature.name(), SMALL);
            float width = Math.max(nameWidth, painter.textWidth(equipment, SMALL)) + theme.em(0.7f);
            float height = theme.em((equipment.isEmpty() ? 1 : 2) * LINE_EMS + 0.15f);
            float left = origin.x + (float) creature.x() * tile - width / 2;
            boxes.add(new Rectangle(left, origin.y - theme.em(0.25f) - height, width, height));
        }
        pushApart(boxes, pane);
        for (int i = 0; i < creatures.size(); i++) {
            Rectangle box = boxes.get(i);
            float x = box.x + box.width / 2;
            float y = box.y + box.height - theme.em(LINE_EMS / 2 + 0.08f);
            painter.drawPlate(box, Colours.withOpacity(Colours.NIGHT, 0.9f), Colours.SLATE, 1);
            painter.drawCentredText(creatures.get(i).name(), SMALL, x, y, Colours.CHALK);
            painter.drawCentredText(creatures.get(i).equipment(), SMALL, x, y - theme.em(LINE_EMS), Colours.ICE);
        }
        for (DamageNumber number : damageNumbers) {
            float risen = Interpolation.pow2Out.apply((float) (now - number.startTick()) / LIFE_TICKS);
            float x = origin.x + (float) number.hit().x() * tile + number.column() * theme.em(2);
            float y = origin.y + (float) (number.hit().y() + 1.2 + risen * 1.4) * tile;
            float highest = pane.y + pane.height - theme.em(LINE_EMS / 2);
            painter.drawCentredText("−" + number.hit().lost(), Fonts.Style.TAG, x, Math.min(y, highest), Colours.GOLD);
        }
    }

    /** Each of two overlapping boxes moves half the distance, so that both stay near their creatures. */
    private static void pushApart(List<Rectangle> boxes, Rectangle pane) {
        for (int round = 0; round < 4 * boxes.size(); round++) {
            for (int i = 1; i < boxes.size(); i++) {
                float overlap = Math.max(0, boxes.get(i - 1).x + boxes.get(i - 1).width + 2 - boxes.get(i).x);
                boxes.get(i - 1).x -= overlap / 2;
                boxes.get(i).x += overlap / 2;
            }
            boxes.forEach(box -> box.x = MathUtils.clamp(box.x, pane.x, pane.x + pane.width - box.width));
        }
    }

    private static String nameOf(Creature creature) {
        boolean you = creature.kind() == CreatureKind.PLAYER && creature.name().equals("hero");
        return (you ? "You" : InputDisplayNames.capitalise(creature.name())) + "  ♥ " + creature.health();
    }

    /** Shields, a power play and changed stats. Empty if the creature has none. */
    private static String equipmentOf(Creature creature) {
        List<String> parts = new ArrayList<>();
        if (!creature.chain().shields().isEmpty()) {
            parts.add(creature.chain().shields().stream()
                    .map(worn -> worn.shield().label())
                    .collect(Collectors.joining(" → ")));
        }
        if (creature.chain().powerPlayTicks() > 0) {
            parts.add("power play");
        }
        CreatureStats stats = creature.stats();
        if (!stats.effectiveModifiers(Stat.ATTACK).isEmpty()
                || !stats.effectiveModifiers(Stat.DEFENSE).isEmpty()) {
            parts.add("atk " + stats.attack() + " def " + stats.defense());
        }
        return String.join(", ", parts);
    }
}
