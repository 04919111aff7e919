module org.example.ring {
  requires org.gfrft.core;
  requires org.gfrft.io;
}
