import java.util.List;

/** Changes one shot. */
public interface Rune {
    /** The power of the shot is multiplied by this. */
    int powerFactor();

    /** These ticks are subtracted from the cool-down after the shot. */
    int ticksSaved();

    /** The picture of a projectile that would have this picture. */
    String changeLook(String look);

    /** One extra projectile is fired at each of these angles. */
    List<Integer> extraAngles();
}
