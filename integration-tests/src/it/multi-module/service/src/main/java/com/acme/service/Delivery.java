package com.acme.service;

import com.acme.model.Customer;
import com.acme.model.Supplier;

record Delivery(Order order, Supplier from, Customer to) {}
