package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.util.ArrayList;
import java.util.List;
import patternkeep.view.art.Ink;

/** Short-lived sparks and little animations. Places are in tiles, and speeds in tiles a tick. */
final class Particles {
    private static final int MOST = 600;
    private static final double GRAVITY = 0.012;

    private final List<Particle> particles = new ArrayList<>();
    private final Brush brush;

    private static final class Particle {
        private final String sprite;
        private final Color colour;
        private final int life;
        private double x;
        private double y;
        private double speedX;
        private double speedY;
        private double weight;
        private double glowTiles;
        private int age;

        Particle(String sprite, Color colour, int life, double x, double y) {
            this.sprite = sprite;
            this.colour = colour;
            this.life = life;
            this.x = x;
            this.y = y;
        }

        float left() {
            return 1 - (float) age / life;
        }
    }

    Particles(Brush brush) {
        this.brush = brush;
    }

    /** Plays an animation once, where it is. */
    void play(String animation, double x, double y, double glowTiles) {
        add(animation, Color.WHITE, brush.sprites().length(animation) * 4, x, y).glowTiles = glowTiles;
    }

    /** A ring that spreads from a point. */
    void ripple(Color colour, double x, double y) {
        add("fx-ring", colour, brush.sprites().length("fx-ring") * 4, x, y);
    }

    /** Bits that fly apart and fall. */
    void burst(String sprite, Color colour, int count, double x, double y) {
        for (int i = 0; i < count; i++) {
            Particle bit = add(sprite, colour, MathUtils.random(16, 34), x, y);
            bit.speedX = MathUtils.random(-0.14f, 0.14f);
            bit.speedY = MathUtils.random(-0.02f, 0.2f);
            bit.weight = GRAVITY;
        }
    }

    void sparks(Color colour, int count, double x, double y) {
        burst("pixel", colour, count, x, y);
    }

    /** One thing that floats away. */
    void drift(String sprite, Color colour, int life, double x, double y, double speedX, double speedY) {
        Particle mote = add(sprite, colour, life, x, y);
        mote.speedX = speedX;
        mote.speedY = speedY;
    }

    private Particle add(String sprite, Color colour, int life, double x, double y) {
        Particle particle = new Particle(sprite, colour, life, x, y);
        if (particles.size() < MOST) {
            particles.add(particle);
        }
        return particle;
    }

    void tick() {
        for (Particle particle : particles) {
            particle.age++;
            particle.speedY -= particle.weight;
            particle.x += particle.speedX;
            particle.y += particle.speedY;
        }
        particles.removeIf(particle -> particle.age >= particle.life);
    }

    void clear() {
        particles.clear();
    }

    void shine(LightMap lights) {
        for (Particle particle : particles) {
            if (particle.glowTiles > 0) {
                lights.shine(particle.x, particle.y, particle.glowTiles, Ink.ICE, 1.8f * particle.left());
            }
        }
    }

    void draw() {
        for (Particle particle : particles) {
            boolean moving = particle.speedX != 0 || particle.speedY != 0;
            brush.tint(particle.colour, moving ? Math.min(1, particle.left() * 2.5f) : 1);
            if (particle.sprite.equals("pixel")) {
                int size = particle.left() > 0.5f ? 2 : 1;
                brush.box(Brush.pixels(particle.x), Brush.pixels(particle.y), size, size);
            } else {
                int frame = particle.age / (moving ? 9 : 4);
                brush.centre(brush.sprites().looped(particle.sprite, frame), particle.x, particle.y, 0);
            }
        }
        brush.plain();
    }
}
