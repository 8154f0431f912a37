package dev.scissors.wms.policy;

import com.typesafe.config.Config;
import dev.scissors.platform.view.LayoutParams;
import dev.scissors.platform.view.PrivateFlags;
import dev.scissors.platform.view.WindowType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The policy's ranks of window types, and the order of tokens that follows from them. */
public final class LayerPolicy {
    private static final int TYPE_LAYER_MULTIPLIER = 10000;
    private static final int TYPE_LAYER_OFFSET = 1000;

    /** How tokens of different containers are sorted. */
    public enum Order {
        /** Up to Android 10, each container lies wholly above the one before. */
        BY_CONTAINER {
            @Override
            boolean isBeneath(Area area, int rank, Area olderArea, int olderRank) {
                return area == olderArea ? rank < olderRank : area.compareTo(olderArea) < 0;
            }
        },

        /** From Android 11, display areas sort all tokens by rank. The tasks lie above the other tokens of theirs. */
        BY_RANK {
            @Override
            boolean isBeneath(Area area, int rank, Area olderArea, int olderRank) {
                return rank == olderRank ? area != olderArea && olderArea == Area.TASKS : rank < olderRank;
            }
        };

        abstract boolean isBeneath(Area area, int rank, Area olderArea, int olderRank);
    }

    private record Ranks(int ordinary, int privileged) {}

    private final Map<Integer, Ranks> ranks;
    private final int application;
    private final int other;
    private final int roundedCorner;
    private final Order order;

    LayerPolicy(Config config) {
        application = config.getInt("application");
        other = config.getInt("other");
        roundedCorner = config.getInt("rounded-corner");
        order = config.getEnum(Order.class, "order");
        Map<Integer, Ranks> read = new HashMap<>();
        Config table = config.getConfig("ranks");
        for (String name : table.root().keySet()) {
            if (table.hasPath(name)) {
                List<Integer> listed = table.getIntList(name);
                int type = Character.isDigit(name.charAt(0)) ? Integer.parseInt(name) : WindowSettings.type(name);
                read.put(type, new Ranks(listed.get(0), listed.get(listed.size() - 1)));
            }
        }
        ranks = Map.copyOf(read);
    }

    /** @param privileged whether the owner holds INTERNAL_SYSTEM_WINDOW */
    public int rank(int type, boolean privileged) {
        Ranks listed = ranks.get(type);
        if (listed == null) {
            return WindowType.isApplication(type) ? application : other;
        }
        return privileged ? listed.privileged() : listed.ordinary();
    }

    /** The rank of the token that WMS makes for a window that brings none. */
    public int implicitRank(LayoutParams attrs, boolean privileged) {
        boolean topmost = roundedCorner > 0 && privileged && attrs.hasPrivate(PrivateFlags.IS_ROUNDED_CORNERS_OVERLAY);
        return topmost ? roundedCorner : rank(attrs.type(), privileged);
    }

    public int baseLayer(int type, boolean privileged) {
        return rank(type, privileged) * TYPE_LAYER_MULTIPLIER + TYPE_LAYER_OFFSET;
    }

    /** A sub-window's place beside its parent; beneath it if negative. */
    public static int subLayer(int type) {
        return switch (type) {
            case WindowType.APPLICATION_MEDIA -> -2;
            case WindowType.APPLICATION_MEDIA_OVERLAY -> -1;
            case WindowType.APPLICATION_PANEL, WindowType.APPLICATION_ATTACHED_DIALOG -> 1;
            case WindowType.APPLICATION_SUB_PANEL -> 2;
            case WindowType.APPLICATION_ABOVE_SUB_PANEL -> 3;
            default -> 0;
        };
    }

    /** Whether a new token lies beneath an older one. Among equals the newer is higher. */
    public boolean isBeneath(Area area, int rank, Area olderArea, int olderRank) {
        return order.isBeneath(area, rank, olderArea, olderRank);
    }
}
