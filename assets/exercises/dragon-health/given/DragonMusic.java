/** The music of the fight. */
public class DragonMusic {
    private String track = "battle";

    public void play(String track) {
        this.track = track;
    }

    public String track() {
        return track;
    }
}
