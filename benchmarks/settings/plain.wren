import "./shared/inventory" for Inventory

System.print(Inventory.audit())
