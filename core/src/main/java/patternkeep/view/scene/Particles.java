package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import patternkeep.view.art.Ink;

/** Short-lived sparks and little animations. Places are in tiles, and speeds in tiles a tick. */
final class Particles {
    private static final int MOST = 600;
    private static final int MOST_LIGHTS = 12;
    private static final double GRAVITY = 0.012;

    /** The oldest first. Unlike a List, an Array is walked without a new iterator. */
    private final Array<Particle> particles = new Array<>();

    private final Array<Particle> spare = new Array<>();

    private final Brush brush;

    private static final class Particle {
        private String sprite = "";
        private Color colour = Color.WHITE;
        private int life;
        private double x;
        private double y;
        private double speedX;
        private double speedY;
        private double weight;
        private double glowTiles;
        private int age;

        Particle reset(String newSprite, Color newColour, int newLife, double newX, double newY) {
            sprite = newSprite;
            colour = newColour;
            life = newLife;
            x = newX;
            y = newY;
            speedX = 0;
            speedY = 0;
            weight = 0;
            glowTiles = 0;
            age = 0;
            return this;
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
        for (int i = 0; i < count && particles.size < MOST; i++) {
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

    /** With no room left, it returns one that stays spare. */
    private Particle add(String sprite, Color colour, int life, double x, double y) {
        Particle particle = spare.isEmpty() ? new Particle() : spare.pop();
        (particles.size < MOST ? particles : spare).add(particle);
        return particle.reset(sprite, colour, life, x, y);
    }

    void tick() {
        int living = 0;
        for (int i = 0; i < particles.size; i++) {
            Particle particle = particles.get(i);
            particle.age++;
            particle.speedY -= particle.weight;
            particle.x += particle.speedX;
            particle.y += particle.speedY;
            if (particle.age < particle.life) {
                particles.set(living++, particle);
            } else {
                spare.add(particle);
            }
        }
        particles.truncate(living);
    }

    void clear() {
        spare.addAll(particles);
        particles.clear();
    }

    void shine(LightMap lights) {
        int last = lights.count() + MOST_LIGHTS;
        for (Particle particle : particles) {
            if (particle.glowTiles > 0 && lights.count() < last) {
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
