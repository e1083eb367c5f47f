public class DragonFight {
    private final DragonBar bar;
    private final DragonMusic music = new DragonMusic();
    private final DragonHealth health;

    public DragonFight(int startHealth) {
        bar = new DragonBar(startHealth);
        health = new DragonHealth(startHealth, bar, music);
    }

    public DragonHealth health() {
        return health;
    }

    public String status() {
        return "bar " + bar.shown() + ", music " + music.track();
    }
}

class DragonHealth {
    private final DragonBar bar;
    private final DragonMusic music;
    private int health;

    DragonHealth(int health, DragonBar bar, DragonMusic music) {
        this.health = health;
        this.bar = bar;
        this.music = music;
    }

    void hit(int damage) {
        int left = Math.max(0, health - damage);
        if (left == health) {
            return;
        }
        health = left;
        bar.show(health);
        if (health == 0) {
            music.play("victory");
        }
    }
}
