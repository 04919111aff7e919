package org.gfrft.core.order;

/** What has an order of its own. {@code Fit.Scope} shows it to users. */
public enum OrderScope {
  MODEL,
  ROW,
  TILE,
  PLANE
}
