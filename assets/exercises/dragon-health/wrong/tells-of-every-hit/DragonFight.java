// Fails: New listeners hear each change, in order
import java.util.ArrayList;
import java.util.List;

interface HealthListener {
    void healthChanged(int health);
}

class DragonHealth {
    private final List<HealthListener> listeners = new ArrayList<>();
    private int health;

    DragonHealth(int health) {
        this.health = health;
    }

    void addListener(HealthListener listener) {
        listeners.add(listener);
    }

    void removeListener(HealthListener listener) {
        listeners.remove(listener);
    }

    void removeAllListeners() {
        listeners.clear();
    }

    void hit(int damage) {
        int left = Math.max(0, health - damage);
        health = left;
        for (HealthListener listener : List.copyOf(listeners)) {
            listener.healthChanged(health);
        }
    }
}

public class DragonFight {
    private final DragonBar bar;
    private final DragonMusic music = new DragonMusic();
    private final DragonHealth health;

    public DragonFight(int startHealth) {
        bar = new DragonBar(startHealth);
        health = new DragonHealth(startHealth);
        health.addListener(bar::show);
        health.addListener(left -> {
            if (left == 0) {
                music.play("victory");
            }
        });
    }

    public DragonHealth health() {
        return health;
    }

    public String status() {
        return "bar " + bar.shown() + ", music " + music.track();
    }
}
