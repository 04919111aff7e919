module org.example.ring {
  requires org.gfrft.core;
}
