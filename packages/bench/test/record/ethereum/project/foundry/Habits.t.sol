// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import "../contracts/Habits.sol";
import {Base} from "./Base.sol";

contract VerdictsTest is Base {
    Club club = new Club();
    Market market = new Market();

    function testClub() external {
        club.setDues(1);
        club.begin();
        club.touch();
        club.enter(3);
        club.stake(3, 1);
        club.sit(1);
        club.treat(abi.encode(address(0xa11ce), 1));
        club.borrow();
        club.rent(1);
        club.vacate(1);
        club.tip{value: 1}(address(0xb0b));
    }

    function testGlasses(uint256 glasses) external {
        club.drink(glasses);
        club.sip(glasses);
    }

    function testNames() external {
        market.quote(Market.Pair(address(1), address(2), 3), address(0xa11ce));
        market.sell();
        market.weigh(5);
        market.stock(address(0xa11ce));
        market.sweep(address(0xa11ce));
        try market.refuse() {} catch {}
        Sizes.larger(Sizes.Size.Small);
    }

    function testSharing() external {
        Well well = new Well();
        well.rain();
        well.draw();
        address diamond = address(new Diamond());
        Lending(diamond).lend();
        Returning(diamond).bring();
        new Purses().open().spend();
    }

    function testKiosk() external {
        Kiosk kiosk = new Kiosk();
        kiosk.buy();
        kiosk.attempt();
        kiosk.meter();
    }
}

contract ReachTest is Base {
    Diner diner;
    uint256 plates = 1;

    function setUp() external {
        diner = new Diner();
    }

    function served() external {
        plates += 1;
    }

    function eat() external {
        diner.eat();
    }

    function testDeployCode() external {
        Stall stall = Stall(VM.deployCode("Habits.sol:Stall"));
        stall.stamp();
        stall.call();
    }

    function testMeals() external {
        diner.eat();
    }

    function testPaused() external {
        VM.pauseGasMetering();
        this.eat();
        VM.resumeGasMetering();
    }

    function testMocked() external {
        VM.mockCall(address(diner.clock()), abi.encodeCall(Clock.hour, ()), abi.encode(5));
        diner.eat();
    }

    function testCallback() external {
        diner.order();
    }

    function testTransient() external {
        diner.unlock();
        diner.cook();
        diner.wash();
    }

    function invariantNothing() external view {}
}
