public class Thermostat {
    private String mode = "off";
    private int degrees = 20;

    public String mode() {
        return mode;
    }

    public int degrees() {
        return degrees;
    }

    public void setMode(String mode) {
        this.mode = mode;
    }

    /** The stored value is always between 5 and 30. */
    public void setDegrees(int wanted) {
        degrees = Math.max(5, Math.min(30, wanted));
    }

    public void leaveHome() {
        mode = "eco";
        degrees = 12;
    }
}
