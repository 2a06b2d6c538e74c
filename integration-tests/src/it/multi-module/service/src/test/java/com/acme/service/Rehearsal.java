package com.acme.service;

record Rehearsal(Scenario scenario, Delivery delivery) {}
