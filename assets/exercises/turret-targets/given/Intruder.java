/** An enemy that a turret can see. The distance is in tiles. */
public record Intruder(String name, int distance, int health) {}
