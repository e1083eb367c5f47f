import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

public class Thermostat {
    public interface Callback {
        void call(String name, String before, String after);
    }

    private class Setting<T> {
        final String name;
        T value;

        Setting(String name, T value) {
            this.name = name;
            this.value = value;
        }

        void set(T next) {
            T old = value;
            value = next;
            if (!Objects.equals(old, next)) {
                new TreeMap<>(callbacks).forEach(
                        (id, each) -> each.call(name, "" + old, "" + next));
            }
        }
    }

    private final Map<Integer, Callback> callbacks = new TreeMap<>();
    private final Setting<String> mode = new Setting<>("mode", "off");
    private final Setting<Integer> degrees = new Setting<>("degrees", 20);
    private int nextId;

    public Runnable onChange(Callback callback) {
        int id = nextId++;
        callbacks.put(id, callback);
        return () -> callbacks.remove(id);
    }

    public String mode() {
        return mode.value;
    }

    public int degrees() {
        return degrees.value;
    }

    public void setMode(String next) {
        mode.set(next);
    }

    public void setDegrees(int wanted) {
        degrees.set(Math.min(Math.max(wanted, 5), 30));
    }

    public void leaveHome() {
        mode.set("eco");
        degrees.set(12);
    }
}
