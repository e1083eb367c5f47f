import patternkeep.learn.checks.*;

public class PlaylistBehaviourChecks {
    @Check("edit and rename work as before")
    void edits(Checker check) {
        check.step("The judge edited and renamed a new playlist.");
        String title = check.pick("morning", "travel", "party");
        Playlist playlist = new Playlist();
        playlist.edit(songs -> songs.add("rain"));
        playlist.rename(title);
        playlist.edit(songs -> songs.add(0, "sun"));
        check.equal(
                "The judge added rain, renamed the playlist to " + title
                        + ", and put sun first. describe",
                title + " [sun, rain]", playlist.describe());
        check.equal("describe of a second, new playlist",
                "untitled []", new Playlist().describe());
    }
}
