import java.util.ArrayList;
import java.util.List;

interface SettingListener {
    void changed(String name, Object before, Object after);
}

public class Thermostat {
    private final List<SettingListener> listeners = new ArrayList<>();
    private String mode = "off";
    private int degrees = 20;

    public String mode() {
        return mode;
    }

    public int degrees() {
        return degrees;
    }

    Runnable onChange(SettingListener listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void setMode(String mode) {
        String before = this.mode;
        this.mode = mode;
        report("mode", before, mode);
    }

    public void setDegrees(int wanted) {
        int before = degrees;
        degrees = Math.max(5, Math.min(30, wanted));
        report("degrees", before, degrees);
    }

    public void leaveHome() {
        setMode("eco");
        setDegrees(12);
    }

    private void report(String name, Object before, Object after) {
        if (before.equals(after)) {
            return;
        }
        for (SettingListener listener : List.copyOf(listeners)) {
            listener.changed(name, before, after);
        }
    }
}
