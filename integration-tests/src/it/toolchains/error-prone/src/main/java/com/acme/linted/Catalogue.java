package com.acme.linted;

import com.acme.model.Item;

public class Catalogue {
  public Item untitled() {
    int unread = 1;
    return Item.builder().id("i1").kind(Item.Kind.PRINTED).build();
  }
}
