package patternkeep.view.scene.effects;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.drawing.LightMap;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Short-lived sparks and small animations. Positions are in tiles, and speeds in tiles per tick. */
public final class ParticleSystem {
    private static final int MAX_PARTICLES = 600;
    private static final int MAX_LIGHTS = 12;
    private static final double GRAVITY = 0.012;

    /** The oldest first. Unlike a List, an Array reuses its iterator. */
    private final Array<Particle> particles = new Array<>();

    private final Array<Particle> pool = new Array<>();

    private final SpriteDrawer drawer;

    static final class Particle {
        private String sprite = "";
        private Color colour = Color.WHITE;
        private int lifeTicks;
        private double x;
        private double y;
        private double speedX;
        private double speedY;
        private double gravity;
        private double glowTiles;
        private int age;

        float lifeLeft() {
            return 1 - (float) age / lifeTicks;
        }
    }

    public ParticleSystem(SpriteDrawer drawer) {
        this.drawer = drawer;
    }

    /** An animation that plays once and does not move. */
    void addAnimation(String animation, double x, double y, double glowTiles) {
        int life = drawer.sprites().frameCount(animation) * 4;
        addDrifting(animation, Color.WHITE, life, x, y, 0, 0).glowTiles = glowTiles;
    }

    /** A ring that spreads from a point. */
    void addRipple(Color colour, double x, double y) {
        addDrifting("fx-ring", colour, drawer.sprites().frameCount("fx-ring") * 4, x, y, 0, 0);
    }

    /** Particles that fly apart and fall. */
    void addBurst(String sprite, Color colour, int count, double x, double y) {
        for (int i = 0; i < count && particles.size < MAX_PARTICLES; i++) {
            int life = MathUtils.random(16, 34);
            double speedX = MathUtils.random(-0.14f, 0.14f);
            double speedY = MathUtils.random(-0.02f, 0.2f);
            addDrifting(sprite, colour, life, x, y, speedX, speedY).gravity = GRAVITY;
        }
    }

    void addSparks(Color colour, int count, double x, double y) {
        addBurst("pixel", colour, count, x, y);
    }

    /** One particle that moves in a straight line. At the limit, it stays in the pool and is not drawn. */
    Particle addDrifting(String sprite, Color colour, int life, double x, double y, double speedX, double speedY) {
        Particle particle = pool.isEmpty() ? new Particle() : pool.pop();
        (particles.size < MAX_PARTICLES ? particles : pool).add(particle);
        particle.sprite = sprite;
        particle.colour = colour;
        particle.lifeTicks = life;
        particle.x = x;
        particle.y = y;
        particle.speedX = speedX;
        particle.speedY = speedY;
        particle.gravity = 0;
        particle.glowTiles = 0;
        particle.age = 0;
        return particle;
    }

    public void tick() {
        int living = 0;
        for (int i = 0; i < particles.size; i++) {
            Particle particle = particles.get(i);
            particle.age++;
            particle.speedY -= particle.gravity;
            particle.x += particle.speedX;
            particle.y += particle.speedY;
            if (particle.age < particle.lifeTicks) {
                particles.set(living++, particle);
            } else {
                pool.add(particle);
            }
        }
        particles.truncate(living);
    }

    public void clear() {
        pool.addAll(particles);
        particles.clear();
    }

    public void addLights(LightMap lights) {
        int last = lights.lightCount() + MAX_LIGHTS;
        for (Particle particle : particles) {
            if (particle.glowTiles > 0 && lights.lightCount() < last) {
                lights.addLight(particle.x, particle.y, particle.glowTiles, Colours.ICE, 1.8f * particle.lifeLeft());
            }
        }
    }

    public void draw() {
        for (Particle particle : particles) {
            boolean moving = particle.speedX != 0 || particle.speedY != 0;
            drawer.setTint(particle.colour, moving ? Math.min(1, particle.lifeLeft() * 2.5f) : 1);
            if (particle.sprite.equals("pixel")) {
                int size = particle.lifeLeft() > 0.5f ? 2 : 1;
                drawer.fillRectangle(SpriteDrawer.toPixels(particle.x), SpriteDrawer.toPixels(particle.y), size, size);
            } else {
                drawer.drawCentred(particle.sprite, particle.age / (moving ? 9 : 4), particle.x, particle.y);
            }
        }
        drawer.clearTint();
    }
}
