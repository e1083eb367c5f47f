/** A cart on a track. It carries ore. */
public class MineCart {
    private int position;
    private int ore;

    public int position() {
        return position;
    }

    public int ore() {
        return ore;
    }

    public void move(int tiles) {
        position += tiles;
    }

    public void setOre(int ore) {
        this.ore = ore;
    }
}
