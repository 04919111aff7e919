package org.gfrft.core.geometry;

import java.util.Arrays;

/** A binary heap of nodes whose priorities may change. The highest priority leaves first. */
final class NodeQueue {
  private final double[] priorities;
  private final int[] heap;
  private final int[] places;
  private int size;

  /** The caller owns the priorities, and calls {@link #put} after changing a queued node's. */
  NodeQueue(double[] priorities) {
    this.priorities = priorities;
    heap = new int[priorities.length];
    places = new int[priorities.length];
    Arrays.fill(places, -1);
  }

  boolean isEmpty() {
    return size == 0;
  }

  int peek() {
    return heap[0];
  }

  void clear() {
    while (size > 0) {
      places[heap[--size]] = -1;
    }
  }

  /** Adds a node, or moves it to where its priority now belongs. */
  void put(int node) {
    settle(node, places[node] < 0 ? size++ : places[node]);
  }

  int poll() {
    int first = heap[0];
    if (--size > 0) {
      settle(heap[size], 0);
    }
    places[first] = -1;
    return first;
  }

  private void settle(int node, int start) {
    int place = start;
    while (place > 0 && priorities[node] > priorities[heap[(place - 1) / 2]]) {
      set(place, heap[(place - 1) / 2]);
      place = (place - 1) / 2;
    }
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && priorities[heap[child + 1]] > priorities[heap[child]]) {
        child++;
      }
      if (priorities[heap[child]] <= priorities[node]) {
        break;
      }
      set(place, heap[child]);
      place = child;
    }
    set(place, node);
  }

  private void set(int place, int node) {
    heap[place] = node;
    places[node] = place;
  }
}
