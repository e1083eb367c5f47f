package patternkeep.view.console;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.ui.GameServices;

/** Draws each creature's name under its feet. Names that would overlap are moved further down. */
record CreatureNameTagRenderer(GameServices services, LevelRenderer renderer) {
    void draw(Batch batch, List<Creature> creatures, List<String> names) {
        MonospaceFont font = new MonospaceFont(services.theme());
        Drawable background = services.theme().background(Colours.withOpacity(Colours.NIGHT, 0.85f), Colours.SLATE, 1);
        List<Rectangle> taken = new ArrayList<>();
        for (int i = 0; i < Math.min(creatures.size(), names.size()); i++) {
            Creature creature = creatures.get(i);
            if (renderer.sees(creature, 0)) {
                Vector2 feet =
                        renderer.toWindow(creature.body().x(), creature.body().y(), services.pixelScaler());
                String name = font.toDrawable(names.get(i));
                float width = font.width(name.length() + 1);
                Rectangle box = new Rectangle(feet.x - width / 2, feet.y - font.height() * 1.2f, width, font.height());
                while (taken.stream().anyMatch(box::overlaps) && box.y > -box.height) {
                    box.y -= box.height + 1;
                }
                taken.add(box);
                batch.setColor(Color.WHITE);
                background.draw(batch, box.x, box.y, box.width, box.height);
                font.draw(batch, name, box.x + font.width(1) / 2f, box.y, Colours.GOLD);
            }
        }
    }
}
