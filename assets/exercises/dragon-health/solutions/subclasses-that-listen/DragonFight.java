public class DragonFight {
    private static class Bar extends DragonBar implements HealthListener {
        Bar(int health) {
            super(health);
        }

        public void healthChanged(int health) {
            show(health);
        }
    }

    private static class Music extends DragonMusic implements HealthListener {
        public void healthChanged(int health) {
            play(health > 0 ? "battle" : "victory");
        }
    }

    private final Bar bar;
    private final Music music = new Music();
    private final DragonHealth health;

    public DragonFight(int startHealth) {
        health = new DragonHealth(startHealth);
        bar = new Bar(startHealth);
        health.addListener(music);
        health.addListener(bar);
    }

    public DragonHealth health() {
        return health;
    }

    public String status() {
        return String.format("bar %d, music %s", bar.shown(), music.track());
    }
}
