import java.util.List;
import java.util.stream.Stream;

interface HealthListener {
    void healthChanged(int health);
}

public class DragonHealth {
    private List<HealthListener> listeners = List.of();
    private int health;

    public DragonHealth(int health) {
        this.health = health;
    }

    public void addListener(HealthListener added) {
        listeners =
                Stream.concat(listeners.stream(), Stream.of(added)).toList();
    }

    public void removeListener(HealthListener removed) {
        listeners = listeners.stream().filter(l -> l != removed).toList();
    }

    public void removeAllListeners() {
        listeners = List.of();
    }

    public void hit(int damage) {
        if (health > 0 && damage > 0) {
            health -= Math.min(health, damage);
            listeners.forEach(listener -> listener.healthChanged(health));
        }
    }
}
