/** The dragon's health on the screen. */
public class DragonBar {
    private int shown;

    public DragonBar(int health) {
        shown = health;
    }

    public void show(int health) {
        shown = health;
    }

    public int shown() {
        return shown;
    }
}
