package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.fillers.autoregression.Peers.Peer;

/**
 * A term that a sensor's equation may use.
 *
 * @param share the source's part among the sources of its role
 */
record Regressor(int source, Memory memory, Role role, double share) {
  /** The number of kinds of regressor. The network shares one typical coefficient for each. */
  static final int KINDS = Role.values().length * Memory.values().length;

  // An equation then has 51 terms, or 30 without time. A fit costs the square of that number, and
  // further peers mostly repeat what the best ones say.
  private static final int EARLIER_PEERS = 7;
  private static final int LATER_PEERS = 3;
  private static final int PEERS_WITHOUT_TIME = 30;

  /** A cubed affinity that counts as poor: that of a correlation just under a half. */
  private static final double POOR = 0.1;

  /**
   * Within a step the sensors are put in a fixed order, their turns, and each sees the present only
   * of those before it. The system is then triangular, and so defines one joint distribution.
   */
  enum Role {
    SELF,
    EARLIER,
    LATER
  }

  @SuppressWarnings("EnumOrdinal") // Only an index into arrays that are never stored.
  int kind() {
    return role.ordinal() * Memory.values().length + memory.index();
  }

  /** Returns a sensor's regressors, given each sensor's turn. */
  static List<Regressor> choose(int sensor, List<Peer> peers, int[] turns, boolean useTime) {
    List<Peer> earlier =
        peers.stream()
            .filter(peer -> turns[peer.sensor()] < turns[sensor])
            .limit(useTime ? EARLIER_PEERS : PEERS_WITHOUT_TIME)
            .toList();
    List<Peer> later =
        peers.stream()
            .filter(peer -> turns[peer.sensor()] > turns[sensor])
            .limit(LATER_PEERS)
            .toList();
    List<Regressor> regressors = new ArrayList<>(of(earlier, Memory.NOW, Role.EARLIER));
    for (Memory memory : Memory.values()) {
      if (useTime && memory != Memory.NOW) {
        regressors.add(new Regressor(sensor, memory, Role.SELF, 1));
        regressors.addAll(of(earlier, memory, Role.EARLIER));
        regressors.addAll(of(later, memory, Role.LATER));
      }
    }
    return regressors;
  }

  /** Returns the present of a sensor's best peers, whatever their turns. */
  static List<Regressor> present(List<Peer> peers) {
    return of(peers.stream().limit(EARLIER_PEERS + LATER_PEERS).toList(), Memory.NOW, Role.EARLIER);
  }

  /** Shares go by cubed affinity, and add up to less than 1 when all peers are poor. */
  private static List<Regressor> of(List<Peer> peers, Memory memory, Role role) {
    double total = POOR + peers.stream().mapToDouble(peer -> Math.abs(cubed(peer))).sum();
    return peers.stream()
        .map(peer -> new Regressor(peer.sensor(), memory, role, cubed(peer) / total))
        .toList();
  }

  private static double cubed(Peer peer) {
    return Math.pow(peer.affinity(), 3);
  }
}
